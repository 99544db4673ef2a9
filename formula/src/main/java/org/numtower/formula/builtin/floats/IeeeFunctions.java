package org.numtower.formula.builtin.floats;

import static org.numtower.formula.builtin.floats.MathArguments.operand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.math.RealMath;
import org.numtower.real.ExactReal;

/** The operations of IEEE 754 that {@code math} has from Python 3.15 on. */
public final class IeeeFunctions {
    public static final List<Builtin> ALL = List.of(
            new RealFunction("fmax(x, y, /)", "The larger of two floats, passing over a NaN.", "fmax(nan, 1)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.fmax(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).compareTo(x.get(1)) >= 0 ? x.get(0) : x.get(1);
                }
            },
            new RealFunction("fmin(x, y, /)", "The smaller of two floats, passing over a NaN.", "fmin(2, nan)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.fmin(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).compareTo(x.get(1)) <= 0 ? x.get(0) : x.get(1);
                }
            },
            new RealFunction(
                    "signbit(x, /)", "Whether x has a minus sign, as a zero or a NaN may too.", "signbit(-0e0)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.signbit(operand(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).signum() < 0;
                }
            },
            new RealFunction(
                    "isnormal(x, /)",
                    "Whether x, as a float, is finite and is neither zero nor subnormal.",
                    "isnormal(1e-300)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.isnormal(operand(arguments, 0));
                }

                @Override
                @Nullable
                Object ofReals(List<ExactReal> x) {
                    return null;
                }
            },
            new RealFunction(
                    "issubnormal(x, /)",
                    "Whether x, as a float, is not zero but is too small to have all 53 bits.",
                    "issubnormal(5e-324)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.issubnormal(operand(arguments, 0));
                }

                @Override
                @Nullable
                Object ofReals(List<ExactReal> x) {
                    return null;
                }
            });

    private IeeeFunctions() {}
}
