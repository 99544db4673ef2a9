package org.numtower.formula.builtin.floats;

import static org.numtower.formula.builtin.floats.MathArguments.operand;
import static org.numtower.formula.builtin.floats.MathArguments.reals;
import static org.numtower.formula.builtin.floats.MathArguments.tolerance;
import static org.numtower.math.RealMath.fma;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.NearestFloat;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WideArithmetic;
import org.numtower.math.RealMath;
import org.numtower.real.ExactReal;

/** The functions of {@code math} on floats that have arguments or special cases of their own. */
public final class FloatFunctions {
    /** For exact work on a float, whose bits may lie 2,000 places from those of another. */
    private static final int EXACT_STEPS = 1000;

    private static final int DEGREES_IN_PI = 180;

    public static final List<Builtin> ALL = List.of(
            new RealFunction(
                    "log(x, base=e, /)",
                    "The logarithm, natural unless a base is given. An integer may be of any size. Exact mode calls it ln too.",
                    "log(10**1000)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    Float64 natural = RealMath.log(logarithmic(arguments, 0));
                    return arguments.has(1) ? natural.divide(RealMath.log(logarithmic(arguments, 1))) : natural;
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.size() == 1 ? x.get(0).log() : x.get(0).log(x.get(1));
                }
            },
            new RealFunction("log2(x, /)", "The logarithm to base 2.", "log2(1024)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.log2(logarithmic(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).log2();
                }
            },
            new RealFunction("log10(x, /)", "The logarithm to base 10.", "log10(1000)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.log10(logarithmic(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).log10();
                }
            },
            new RealFunction("math.pow(x, y, /)", "x to the power y, always as a float.", "math.pow(2, 10)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.pow(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    if (x.get(1).signum() < 0 && x.get(0).isZero()) {
                        throw ErrorKind.VALUE.error("math.pow has no value for zero to a negative power");
                    }
                    return x.get(0).pow(x.get(1));
                }
            },
            new RealFunction("atan2(y, x, /)", "The angle of the point (x, y), in radians.", "atan2(1, -1)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.atan2(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return ExactReal.atan2(x.get(0), x.get(1));
                }
            },
            new RealFunction("degrees(x, /)", "An angle in radians as degrees.", "degrees(pi)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.degrees(operand(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).multiply(DEGREES_IN_PI).divide(ExactReal.PI);
                }
            },
            new RealFunction("radians(x, /)", "An angle in degrees as radians.", "radians(180)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.radians(operand(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).divide(DEGREES_IN_PI).multiply(ExactReal.PI);
                }
            },
            new RealFunction("hypot(*coordinates)", "The length of a vector, correctly rounded.", "hypot(3, 4, 12)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    arguments
                            .meter()
                            .charge((double) EXACT_STEPS * arguments.rest().size());
                    return RealMath.hypot(
                            reals(arguments.rest(), arguments.environment()).toArray(new Real[0]));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return norm(x);
                }

                @Override
                boolean roundsCorrectly() {
                    return true;
                }
            },
            new Builtin("dist(p, q, /)", Cost.LINEAR, "The distance between two points.", "dist((1, 1), (4, 5))") {
                @Override
                public Object call(Arguments arguments) {
                    List<Object> p = arguments.items(0).toList();
                    List<Object> q = arguments.items(1).toList();
                    arguments.meter().charge((double) EXACT_STEPS * p.size());
                    boolean isExact = arguments.arithmetic().roundsOnce()
                            && Stream.concat(p.stream(), q.stream()).anyMatch(NearestFloat::wouldRound);
                    Object nearest = isExact
                            ? NearestFloat.of(() -> distance(p, q, arguments.meter()), arguments.meter())
                            : null;
                    return nearest != null
                            ? nearest
                            : RealMath.dist(reals(p, arguments.environment()), reals(q, arguments.environment()));
                }

                @Override
                protected Object real(Arguments arguments) {
                    List<Object> p = arguments.items(0).toList();
                    List<Object> q = arguments.items(1).toList();
                    ExactReal distance = distance(p, q, arguments.meter());
                    // An iterable can be read only once, so the general form is given the lists.
                    return distance != null
                            ? distance
                            : call(arguments.with(0, Sequence.list(p)).with(1, Sequence.list(q)));
                }
            },
            new Builtin(
                    "fsum(iterable, /)", Cost.LINEAR, "The sum of floats, rounded once.", "fsum([1e100, 1, -1e100])") {
                @Override
                public Object call(Arguments arguments) {
                    return RealMath.fsum(MathArguments.streamed(arguments.items(0), arguments.environment()));
                }

                @Override
                protected Object real(Arguments arguments) {
                    List<Object> items = arguments.items(0).toList();
                    List<ExactReal> terms = MathArguments.exactReals(items, arguments.meter());
                    return terms == null ? call(arguments.with(0, Sequence.list(items))) : sum(terms);
                }
            },
            new RealFunction("fma(x, y, z, /)", "x * y + z, rounded once.", "fma(1e-1, 10, -1)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    arguments.meter().charge(4 * EXACT_STEPS);
                    return fma(operand(arguments, 0), operand(arguments, 1), operand(arguments, 2));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).multiply(x.get(1)).add(x.get(2));
                }
            },
            new RealFunction("fmod(x, y, /)", "The remainder with the sign of x.", "fmod(-7, 2)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    arguments.meter().charge(4 * EXACT_STEPS);
                    return RealMath.fmod(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return remainder(name(), x.get(0), x.get(1), RoundingMode.DOWN);
                }
            },
            new RealFunction("remainder(x, y, /)", "x less the nearest multiple of y.", "remainder(7, 4)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    arguments.meter().charge(4 * EXACT_STEPS);
                    return RealMath.remainder(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return remainder(name(), x.get(0), x.get(1), RoundingMode.HALF_EVEN);
                }
            },
            new RealFunction("copysign(x, y, /)", "The magnitude of x with the sign of y.", "copysign(3, -1)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.copysign(operand(arguments, 0), operand(arguments, 1));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(1).signum() < 0
                            ? x.get(0).abs().negate()
                            : x.get(0).abs();
                }
            },
            new RealFunction("ldexp(x, i, /)", "x * 2**i.", "ldexp(1, -1074)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    Real x = operand(arguments, 0);
                    Int exponent = arguments.integer(1);
                    return RealMath.ldexp(
                            x,
                            exponent.bitLength() < Long.SIZE
                                    ? exponent.longValue()
                                    : exponent.signum() * Long.MAX_VALUE);
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return x.get(0).multiply(ExactReal.of(2).pow(Values.toInt(x.get(1))));
                }
            },
            new Builtin(
                    "nextafter(x, y, /, *, steps=None)",
                    Cost.LINEAR,
                    "The next float after x in the direction of y.",
                    "nextafter(1, 2)") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.has(2)
                            ? RealMath.nextafter(operand(arguments, 0), operand(arguments, 1), arguments.integer(2))
                            : RealMath.nextafter(operand(arguments, 0), operand(arguments, 1));
                }
            },
            new Builtin("ulp(x, /)", Cost.LINEAR, "The value of the last bit of x.", "ulp(1)") {
                @Override
                public Object call(Arguments arguments) {
                    return RealMath.ulp(operand(arguments, 0));
                }
            },
            new Builtin(
                    "frexp(x, /)",
                    Cost.LINEAR,
                    "The m and e for which x is m * 2**e, with m from 0.5 up to 1.",
                    "frexp(10)") {
                @Override
                public Object call(Arguments arguments) {
                    RealMath.Scaled scaled = RealMath.frexp(operand(arguments, 0));
                    return Sequence.pair(scaled.mantissa(), Int.of(scaled.exponent()));
                }
            },
            new RealFunction("modf(x, /)", "The fractional and whole parts.", "modf(-2.5)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    RealMath.Split split = RealMath.modf(operand(arguments, 0));
                    return Sequence.pair(split.fraction(), split.whole());
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    Int whole = x.get(0).trunc();
                    return Sequence.pair(x.get(0).subtract(whole), whole);
                }
            },
            new RealFunction("isnan(x, /)", "Whether x is a NaN.", "isnan(inf - inf)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.isnan(operand(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return false;
                }
            },
            new RealFunction("isinf(x, /)", "Whether x is infinite.", "isinf(1e308 * 10)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.isinf(operand(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return false;
                }
            },
            new RealFunction("isfinite(x, /)", "Whether x is neither infinite nor a NaN.", "isfinite(1e308)") {
                @Override
                Object ofFloats(Arguments arguments) {
                    return RealMath.isfinite(operand(arguments, 0));
                }

                @Override
                Object ofReals(List<ExactReal> x) {
                    return true;
                }
            },
            new Builtin(
                    "isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)",
                    Cost.LINEAR,
                    "Whether two numbers agree to within a tolerance.",
                    "isclose(1e-1 + 2e-1, 0.3)") {
                @Override
                public Object call(Arguments arguments) {
                    return RealMath.isclose(
                            operand(arguments, 0),
                            operand(arguments, 1),
                            tolerance(arguments, 2),
                            tolerance(arguments, 3));
                }
            });

    private FloatFunctions() {}

    /** Even Python takes the logarithm of an integer of any size. */
    private static Real logarithmic(Arguments arguments, int index) {
        if (arguments.get(index) instanceof Int whole && WideArithmetic.isWide(whole)) {
            WideArithmetic.charge(whole, arguments.meter());
            return whole;
        }
        return operand(arguments, index);
    }

    private static ExactReal remainder(String name, ExactReal x, ExactReal y, RoundingMode mode) {
        if (y.isZero()) {
            throw ErrorKind.VALUE.error(name + " needs a divisor that is not zero");
        }
        return x.subtract(y.multiply(x.divide(y).round(mode)));
    }

    private static ExactReal norm(List<ExactReal> coordinates) {
        coordinates.replaceAll(x -> x.pow(2));
        return sum(coordinates).sqrt();
    }

    private static ExactReal sum(List<ExactReal> terms) {
        ExactReal sum = ExactReal.ZERO;
        for (ExactReal term : terms) {
            sum = sum.add(term);
        }
        return sum;
    }

    private static @Nullable ExactReal distance(List<Object> p, List<Object> q, Meter meter) {
        List<ExactReal> from = MathArguments.exactReals(p, meter);
        List<ExactReal> to = MathArguments.exactReals(q, meter);
        if (from == null || to == null || from.size() != to.size()) {
            return null;
        }
        for (int i = 0; i < from.size(); i++) {
            from.set(i, from.get(i).subtract(to.get(i)));
        }
        return norm(from);
    }
}
