package org.numtower.formula.builtin;

import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Typed;

/** The modules of Python's standard library that the calculator has. */
public enum PythonModule implements Typed {
    MATH,
    FRACTIONS,
    DECIMAL,
    NUMBERS;

    private static final Map<String, Float64> MATH_CONSTANTS = Map.of(
            "pi", Float64.of(Math.PI),
            "tau", Float64.of(2 * Math.PI),
            "e", Float64.of(Math.E),
            "inf", Float64.of(Double.POSITIVE_INFINITY),
            "nan", Float64.of(Double.NaN));

    public static @Nullable PythonModule named(String name) {
        for (PythonModule library : values()) {
            if (library.pythonName().equals(name)) {
                return library;
            }
        }
        return null;
    }

    public String pythonName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public @Nullable Object find(String name) {
        return switch (this) {
            case MATH -> findInMath(name);
            case FRACTIONS -> name.equals("Fraction") ? Type.FRACTION : Builtin.find(FractionsFunction.values(), name);
            case DECIMAL -> name.equals("Decimal") ? Type.DECIMAL : RoundingModes.decimalConstant(name);
            case NUMBERS -> NumbersClass.named(name);
        };
    }

    public SortedSet<String> names() {
        SortedSet<String> names = exportedNames();
        if (this == FRACTIONS) {
            Builtin.addNames(FractionsFunction.values(), names);
        }
        return names;
    }

    /** Returns what {@code import *} binds. That leaves out {@code fractions.gcd}, which would hide math's. */
    public SortedSet<String> exportedNames() {
        SortedSet<String> names = new TreeSet<>();
        switch (this) {
            case MATH -> {
                names.addAll(MATH_CONSTANTS.keySet());
                Builtin.addNames(ElementaryFunction.values(), names);
                Builtin.addNames(ExactFunction.values(), names);
                Builtin.addNames(FloatFunction.values(), names);
            }
            case FRACTIONS -> names.add("Fraction");
            case DECIMAL -> {
                names.add("Decimal");
                names.addAll(RoundingModes.decimalConstants());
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

    private static @Nullable Object findInMath(String name) {
        Object found = MATH_CONSTANTS.get(name);
        found = found != null ? found : Builtin.find(ElementaryFunction.values(), name);
        found = found != null ? found : Builtin.find(ExactFunction.values(), name);
        return found != null ? found : Builtin.find(FloatFunction.values(), name);
    }
}
