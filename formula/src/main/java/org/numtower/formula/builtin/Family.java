package org.numtower.formula.builtin;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.Type;

/** The lists of built-ins, in the order of the help. A list is loaded when a name is first looked for in it. */
enum Family {
    TYPES("Types"),
    NUMBER("Arithmetic"),
    EXACT("Arithmetic"),
    FRACTIONS("Arithmetic"),
    APPROXIMATION("Approximation"),
    TEXT("Text"),
    SEQUENCE("Sequences"),
    HABITS("Sequences"),
    ELEMENTARY("Floats"),
    FLOAT("Floats"),
    COMPLEX("Complex numbers"),
    DECIMAL("Decimals"),
    NUMBER_METHODS("Methods of numbers"),
    DECIMAL_METHODS("Decimals"),
    STRING_METHODS("Methods of strings and lists"),
    SEQUENCE_METHODS("Methods of strings and lists");

    private final String heading;

    Family(String heading) {
        this.heading = heading;
    }

    /** Returns the families that may have methods of a type. */
    static List<Family> ofMethods(Type type) {
        return switch (type) {
            case STR -> List.of(STRING_METHODS);
            case LIST, TUPLE -> List.of(SEQUENCE_METHODS);
            case DECIMAL -> List.of(DECIMAL_METHODS, NUMBER_METHODS);
            default -> List.of(type.isNumber() ? NUMBER_METHODS : DECIMAL_METHODS);
        };
    }

    /** Returns what a name stands for in the first of some families to have it. */
    static @Nullable Object lookUp(String name, List<Family> families) {
        for (Family family : families) {
            Builtin builtin = family.find(name);
            if (builtin != null) {
                return builtin.value();
            }
        }
        return null;
    }

    static SortedSet<String> names(List<Family> families) {
        SortedSet<String> names = new TreeSet<>();
        for (Family family : families) {
            for (Builtin builtin : family.members()) {
                names.add(builtin.name());
            }
        }
        return names;
    }

    String heading() {
        return heading;
    }

    Builtin[] members() {
        return switch (this) {
            case TYPES -> TypeFunctions.ALL;
            case NUMBER -> NumberFunctions.ALL;
            case EXACT -> ExactFunctions.ALL;
            case FRACTIONS -> FractionsFunctions.ALL;
            case APPROXIMATION -> ApproximationFunctions.ALL;
            case TEXT -> TextFunctions.ALL;
            case SEQUENCE -> SequenceFunctions.ALL;
            case HABITS -> Habits.ALL;
            case ELEMENTARY -> ElementaryFunctions.ALL;
            case FLOAT -> FloatFunctions.ALL;
            case COMPLEX -> ComplexFunctions.ALL;
            case DECIMAL -> DecimalFunctions.ALL;
            case NUMBER_METHODS -> NumberMethods.ALL;
            case DECIMAL_METHODS -> DecimalMethods.ALL;
            case STRING_METHODS -> StringMethods.ALL;
            case SEQUENCE_METHODS -> SequenceMethods.ALL;
        };
    }

    @Nullable
    Builtin find(String name) {
        for (Builtin builtin : members()) {
            if (builtin.name().equals(name)) {
                return builtin;
            }
        }
        return null;
    }
}
