package org.numtower.formula.builtin;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.decimals.DecimalFunctions;
import org.numtower.formula.builtin.floats.ComplexFunctions;
import org.numtower.formula.builtin.floats.MathConstant;
import org.numtower.formula.builtin.types.NumbersClass;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.Type;

/** The modules of Python's standard library that the calculator has. */
public enum PythonModule implements Instance {
    MATH,
    CMATH,
    FRACTIONS,
    DECIMAL,
    NUMBERS,
    STATISTICS,
    MATH_INTEGER;

    private static final List<String> IN_MATH_INTEGER = List.of("comb", "factorial", "gcd", "isqrt", "lcm", "perm");

    public static @Nullable PythonModule named(String name) {
        for (PythonModule library : values()) {
            if (library.pythonName().equals(name)) {
                return library;
            }
        }
        return null;
    }

    /** Names all the modules, for a message. */
    public static String listed() {
        List<String> names = Stream.of(values()).map(PythonModule::pythonName).toList();
        return String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    public String pythonName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** Returns a value, a {@link Contextual}, or null if the module lacks the name. */
    public @Nullable Object find(String name) {
        Object found = switch (this) {
            case MATH -> name.equals("integer") ? MATH_INTEGER : MathConstant.named(name);
            case MATH_INTEGER -> IN_MATH_INTEGER.contains(name) ? Family.EXACT.find(name) : null;
            case CMATH -> ComplexFunctions.constant(name);
            case FRACTIONS -> name.equals("Fraction") ? Type.FRACTION : Family.FRACTIONS.find(name);
            case DECIMAL -> DecimalFunctions.constant(name);
            case NUMBERS -> NumbersClass.named(name);
            case STATISTICS -> null;
        };
        return found != null ? found : Family.lookUp(name, families());
    }

    public SortedSet<String> names() {
        SortedSet<String> names = exportedNames();
        names.addAll(Family.names(this == FRACTIONS ? List.of(Family.FRACTIONS) : List.of()));
        return names;
    }

    /** Returns what {@code import *} binds. That leaves out {@code fractions.gcd}, which would hide math's. */
    public SortedSet<String> exportedNames() {
        SortedSet<String> names = Family.names(families());
        names.addAll(
                switch (this) {
                    case MATH -> MathConstant.names();
                    case MATH_INTEGER -> IN_MATH_INTEGER;
                    case CMATH ->
                        Stream.concat(MathConstant.names().stream(), ComplexFunctions.CONSTANT_NAMES.stream())
                                .toList();
                    case FRACTIONS -> List.of("Fraction");
                    case DECIMAL -> DecimalFunctions.constantNames();
                    case NUMBERS ->
                        Stream.of(NumbersClass.values())
                                .map(NumbersClass::pythonName)
                                .toList();
                    case STATISTICS -> List.of();
                });
        return names;
    }

    @Override
    public Type type() {
        return Type.MODULE;
    }

    @Override
    public String repr() {
        return "<module '" + pythonName() + "'>";
    }

    private List<Family> families() {
        return switch (this) {
            case MATH -> List.of(Family.ELEMENTARY, Family.EXACT, Family.FLOAT, Family.IEEE);
            case CMATH -> List.of(Family.COMPLEX);
            case DECIMAL -> List.of(Family.DECIMAL);
            case STATISTICS -> List.of(Family.STATISTICS, Family.STATISTICS_MODULE);
            default -> List.of();
        };
    }
}
