package org.numtower.formula.builtin.floats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.formula.call.Contextual;
import org.numtower.formula.call.Environment;
import org.numtower.real.ExactReal;

/** The constants of {@code math}. */
public enum MathConstant implements Contextual {
    PI(Math.PI),
    TAU(2 * Math.PI),
    E(Math.E),
    INF(Double.POSITIVE_INFINITY),
    NAN(Double.NaN);

    private final String pythonName = name().toLowerCase(Locale.ROOT);

    @SuppressWarnings("ImmutableEnumChecker") // A Float64 is immutable.
    private final Float64 nearestFloat;

    MathConstant(double value) {
        this.nearestFloat = Float64.of(value);
    }

    public static @Nullable MathConstant named(String name) {
        for (MathConstant constant : values()) {
            if (constant.pythonName.equals(name)) {
                return constant;
            }
        }
        return null;
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (MathConstant constant : values()) {
            names.add(constant.pythonName);
        }
        return names;
    }

    @Override
    public Object valueIn(Environment environment) {
        if (!environment.digitsMode().isOn() || !nearestFloat.isFinite()) {
            return nearestFloat;
        }
        return this == E ? ExactReal.E : this == PI ? ExactReal.PI : ExactReal.PI.multiply(2);
    }
}
