package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.business.DateFunctions;
import org.numtower.formula.builtin.business.FinanceFunctions;
import org.numtower.formula.builtin.business.LabelFunctions;
import org.numtower.formula.builtin.business.ListFunctions;
import org.numtower.formula.builtin.business.LogicFunctions;
import org.numtower.formula.builtin.business.NumericFunctions;
import org.numtower.formula.builtin.business.SampleFunctions;
import org.numtower.formula.builtin.decimals.DecimalFunctions;
import org.numtower.formula.builtin.decimals.DecimalMethods;
import org.numtower.formula.builtin.floats.ComplexFunctions;
import org.numtower.formula.builtin.floats.ElementaryFunctions;
import org.numtower.formula.builtin.floats.FloatFunctions;
import org.numtower.formula.builtin.floats.IeeeFunctions;
import org.numtower.formula.builtin.matrices.MatrixFunctions;
import org.numtower.formula.builtin.numbers.ApproximationFunctions;
import org.numtower.formula.builtin.numbers.ExactFunctions;
import org.numtower.formula.builtin.numbers.FractionsFunctions;
import org.numtower.formula.builtin.numbers.NumberFunctions;
import org.numtower.formula.builtin.numbers.NumberMethods;
import org.numtower.formula.builtin.numbers.NumberTheoryFunctions;
import org.numtower.formula.builtin.sequences.SequenceFunctions;
import org.numtower.formula.builtin.sequences.SequenceMethods;
import org.numtower.formula.builtin.statistics.StatisticsFunctions;
import org.numtower.formula.builtin.text.StringMethods;
import org.numtower.formula.builtin.text.TextFunctions;
import org.numtower.formula.builtin.types.TypeFunctions;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Type;

/** The lists of built-ins, in the order of the help. A list is loaded when a name is first looked for in it. */
enum Family {
    TYPES("Types"),
    NUMBER("Arithmetic"),
    EXACT("Arithmetic"),
    FRACTIONS("Arithmetic"),
    NUMBER_THEORY("Number theory"),
    APPROXIMATION("Approximation"),
    TEXT("Text"),
    SEQUENCE("Sequences"),
    ALIASES("Sequences"),
    STATISTICS("Statistics"),
    STATISTICS_MODULE("Statistics"),
    MATRICES("Matrices"),
    ELEMENTARY("Floats"),
    FLOAT("Floats"),
    IEEE("Floats"),
    COMPLEX("Complex numbers"),
    DECIMAL("Decimals"),
    NUMBER_METHODS("Methods of numbers"),
    DECIMAL_METHODS("Decimals"),
    STRING_METHODS("Methods of strings and lists"),
    SEQUENCE_METHODS("Methods of strings and lists"),
    BUSINESS_LOGIC("Conditions"),
    BUSINESS_NUMBERS("Numbers"),
    BUSINESS_LISTS("Lists"),
    BUSINESS_FINANCE("Interest"),
    BUSINESS_DATES("Dates"),
    BUSINESS_TEXT("Text"),
    BUSINESS_STATISTICS("Statistics"),
    BUSINESS_STATISTICS_MODULE("Statistics");

    private final String heading;

    Family(String heading) {
        this.heading = heading;
    }

    /** Returns the families of the modes that speak Python, which come before those of business mode. */
    static List<Family> ofPython() {
        return List.copyOf(EnumSet.range(TYPES, SEQUENCE_METHODS));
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

    List<Builtin> members() {
        return switch (this) {
            case TYPES -> TypeFunctions.ALL;
            case NUMBER -> NumberFunctions.ALL;
            case EXACT -> ExactFunctions.ALL;
            case FRACTIONS -> FractionsFunctions.ALL;
            case NUMBER_THEORY -> NumberTheoryFunctions.ALL;
            case APPROXIMATION -> ApproximationFunctions.ALL;
            case TEXT -> TextFunctions.ALL;
            case SEQUENCE -> SequenceFunctions.ALL;
            case ALIASES -> CalculatorAliases.ALL;
            case STATISTICS -> StatisticsFunctions.BARE;
            case STATISTICS_MODULE -> StatisticsFunctions.PREFIXED;
            case MATRICES -> MatrixFunctions.ALL;
            case ELEMENTARY -> ElementaryFunctions.ALL;
            case FLOAT -> FloatFunctions.ALL;
            case IEEE -> IeeeFunctions.ALL;
            case COMPLEX -> ComplexFunctions.ALL;
            case DECIMAL -> DecimalFunctions.ALL;
            case NUMBER_METHODS -> NumberMethods.ALL;
            case DECIMAL_METHODS -> DecimalMethods.ALL;
            case STRING_METHODS -> StringMethods.ALL;
            case SEQUENCE_METHODS -> SequenceMethods.ALL;
            case BUSINESS_LOGIC -> LogicFunctions.ALL;
            case BUSINESS_NUMBERS -> NumericFunctions.ALL;
            case BUSINESS_LISTS -> ListFunctions.ALL;
            case BUSINESS_FINANCE -> FinanceFunctions.ALL;
            case BUSINESS_DATES -> DateFunctions.ALL;
            case BUSINESS_TEXT -> LabelFunctions.ALL;
            case BUSINESS_STATISTICS -> SampleFunctions.ALL;
            case BUSINESS_STATISTICS_MODULE -> SampleFunctions.PREFIXED;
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

    static Map<String, List<Builtin>> byHeading(List<Family> families) {
        Map<String, List<Builtin>> builtins = new LinkedHashMap<>();
        for (Family family : families) {
            builtins.computeIfAbsent(family.heading, heading -> new ArrayList<>())
                    .addAll(family.members());
        }
        return builtins;
    }
}
