package org.numtower.formula.builtin.floats;

import static org.numtower.formula.builtin.floats.MathArguments.operand;

import java.util.List;
import org.numtower.formula.call.Builtin;
import org.numtower.math.RealMath;

/** The operations of IEEE 754 that {@code math} has from Python 3.15 on. */
public final class IeeeFunctions {
    public static final List<Builtin> ALL = List.of(
            new RealFunction(
                    "fmax(x, y, /)",
                    "The larger of two floats, passing over a NaN.",
                    "fmax(nan, 1)",
                    a -> RealMath.fmax(operand(a, 0), operand(a, 1)),
                    x -> x.get(0).compareTo(x.get(1)) >= 0 ? x.get(0) : x.get(1)),
            new RealFunction(
                    "fmin(x, y, /)",
                    "The smaller of two floats, passing over a NaN.",
                    "fmin(2, nan)",
                    a -> RealMath.fmin(operand(a, 0), operand(a, 1)),
                    x -> x.get(0).compareTo(x.get(1)) <= 0 ? x.get(0) : x.get(1)),
            new RealFunction(
                    "signbit(x, /)",
                    "Whether x has a minus sign, as a zero or a NaN may too.",
                    "signbit(-0e0)",
                    a -> RealMath.signbit(operand(a, 0)),
                    x -> x.get(0).signum() < 0),
            new RealFunction(
                    "isnormal(x, /)",
                    "Whether x, as a float, is finite and is neither zero nor subnormal.",
                    "isnormal(1e-300)",
                    a -> RealMath.isnormal(operand(a, 0)),
                    x -> null),
            new RealFunction(
                    "issubnormal(x, /)",
                    "Whether x, as a float, is not zero but is too small to have all 53 bits.",
                    "issubnormal(5e-324)",
                    a -> RealMath.issubnormal(operand(a, 0)),
                    x -> null));

    private IeeeFunctions() {}
}
