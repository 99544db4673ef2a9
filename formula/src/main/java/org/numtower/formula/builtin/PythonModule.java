package org.numtower.formula.builtin;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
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

    private static final List<Family> IN_MATH = List.of(Family.ELEMENTARY, Family.EXACT, Family.FLOAT, Family.IEEE);
    private static final List<String> IN_MATH_INTEGER = List.of("comb", "factorial", "gcd", "isqrt", "lcm", "perm");
    private static final List<Family> IN_STATISTICS = List.of(Family.STATISTICS, Family.STATISTICS_MODULE);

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
        return switch (this) {
            case MATH -> orElse(name.equals("integer") ? MATH_INTEGER : MathConstant.named(name), name, IN_MATH);
            case MATH_INTEGER -> IN_MATH_INTEGER.contains(name) ? Family.EXACT.find(name) : null;
            case CMATH -> orElse(ComplexFunctions.constant(name), name, List.of(Family.COMPLEX));
            case FRACTIONS -> name.equals("Fraction") ? Type.FRACTION : Family.FRACTIONS.find(name);
            case DECIMAL -> orElse(DecimalFunctions.constant(name), name, List.of(Family.DECIMAL));
            case NUMBERS -> NumbersClass.named(name);
            case STATISTICS -> Family.lookUp(name, IN_STATISTICS);
        };
    }

    public SortedSet<String> names() {
        SortedSet<String> names = exportedNames();
        if (this == FRACTIONS) {
            names.addAll(Family.names(List.of(Family.FRACTIONS)));
        }
        return names;
    }

    /** Returns what {@code import *} binds. That leaves out {@code fractions.gcd}, which would hide math's. */
    public SortedSet<String> exportedNames() {
        SortedSet<String> names = new TreeSet<>();
        switch (this) {
            case MATH -> {
                names.addAll(Family.names(IN_MATH));
                names.addAll(MathConstant.names());
            }
            case CMATH -> {
                names.addAll(Family.names(List.of(Family.COMPLEX)));
                names.addAll(MathConstant.names());
                names.addAll(ComplexFunctions.CONSTANT_NAMES);
            }
            case MATH_INTEGER -> names.addAll(IN_MATH_INTEGER);
            case FRACTIONS -> names.add("Fraction");
            case STATISTICS -> names.addAll(Family.names(IN_STATISTICS));
            case DECIMAL -> {
                names.addAll(Family.names(List.of(Family.DECIMAL)));
                names.addAll(DecimalFunctions.constantNames());
            }
            case NUMBERS -> {
                for (NumbersClass level : NumbersClass.values()) {
                    names.add(level.pythonName());
                }
            }
        }
        return names;
    }

    @Override
    public Type type() {
        return Type.MODULE;
    }

    private static @Nullable Object orElse(@Nullable Object constant, String name, List<Family> families) {
        return constant != null ? constant : Family.lookUp(name, families);
    }

    @Override
    public String repr() {
        return "<module '" + pythonName() + "'>";
    }
}
