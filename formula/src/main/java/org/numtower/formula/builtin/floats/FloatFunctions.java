package org.numtower.formula.builtin.floats;

import static org.numtower.formula.builtin.floats.MathArguments.operand;
import static org.numtower.formula.builtin.floats.MathArguments.reals;
import static org.numtower.formula.builtin.floats.MathArguments.tolerance;
import static org.numtower.math.RealMath.fma;

import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Items;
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
                    "log(10**1000)",
                    a -> {
                        Float64 natural = RealMath.log(logarithmic(a, 0));
                        return a.has(1) ? natural.divide(RealMath.log(logarithmic(a, 1))) : natural;
                    },
                    x -> x.size() == 1 ? x.get(0).log() : x.get(0).log(x.get(1))),
            new RealFunction(
                    "log2(x, /)",
                    "The logarithm to base 2.",
                    "log2(1024)",
                    a -> RealMath.log2(logarithmic(a, 0)),
                    x -> x.get(0).log2()),
            new RealFunction(
                    "log10(x, /)",
                    "The logarithm to base 10.",
                    "log10(1000)",
                    a -> RealMath.log10(logarithmic(a, 0)),
                    x -> x.get(0).log10()),
            new RealFunction(
                    "math.pow(x, y, /)",
                    "x to the power y, always as a float.",
                    "math.pow(2, 10)",
                    a -> RealMath.pow(operand(a, 0), operand(a, 1)),
                    x -> {
                        if (x.get(1).signum() < 0 && x.get(0).isZero()) {
                            throw ErrorKind.VALUE.error("math.pow has no value for zero to a negative power");
                        }
                        return x.get(0).pow(x.get(1));
                    }),
            new RealFunction(
                    "atan2(y, x, /)",
                    "The angle of the point (x, y), in radians.",
                    "atan2(1, -1)",
                    a -> RealMath.atan2(operand(a, 0), operand(a, 1)),
                    x -> ExactReal.atan2(x.get(0), x.get(1))),
            new RealFunction(
                    "degrees(x, /)",
                    "An angle in radians as degrees.",
                    "degrees(pi)",
                    a -> RealMath.degrees(operand(a, 0)),
                    x -> x.get(0).multiply(DEGREES_IN_PI).divide(ExactReal.PI)),
            new RealFunction(
                    "radians(x, /)",
                    "An angle in degrees as radians.",
                    "radians(180)",
                    a -> RealMath.radians(operand(a, 0)),
                    x -> x.get(0).divide(DEGREES_IN_PI).multiply(ExactReal.PI)),
            new RealFunction(
                            "hypot(*coordinates)",
                            "The length of a vector, correctly rounded.",
                            "hypot(3, 4, 12)",
                            a -> {
                                a.meter().charge((double) EXACT_STEPS * a.rest().size());
                                return RealMath.hypot(
                                        reals(a.rest(), a.environment()).toArray(new Real[0]));
                            },
                            x -> norm(x))
                    .roundingCorrectly(),
            Builtin.of(
                    "dist(p, q, /)", "The distance between two points.", "dist((1, 1), (4, 5))", FloatFunctions::dist),
            Builtin.of(
                    "fsum(iterable, /)",
                    "The sum of floats, rounded once.",
                    "fsum([1e100, 1, -1e100])",
                    FloatFunctions::fsum),
            new RealFunction(
                    "fma(x, y, z, /)",
                    "x * y + z, rounded once.",
                    "fma(1e-1, 10, -1)",
                    a -> {
                        a.meter().charge(4 * EXACT_STEPS);
                        return fma(operand(a, 0), operand(a, 1), operand(a, 2));
                    },
                    x -> x.get(0).multiply(x.get(1)).add(x.get(2))),
            new RealFunction(
                    "fmod(x, y, /)",
                    "The remainder with the sign of x.",
                    "fmod(-7, 2)",
                    a -> {
                        a.meter().charge(4 * EXACT_STEPS);
                        return RealMath.fmod(operand(a, 0), operand(a, 1));
                    },
                    x -> remainder("fmod", x.get(0), x.get(1), RoundingMode.DOWN)),
            new RealFunction(
                    "remainder(x, y, /)",
                    "x less the nearest multiple of y.",
                    "remainder(7, 4)",
                    a -> {
                        a.meter().charge(4 * EXACT_STEPS);
                        return RealMath.remainder(operand(a, 0), operand(a, 1));
                    },
                    x -> remainder("remainder", x.get(0), x.get(1), RoundingMode.HALF_EVEN)),
            new RealFunction(
                    "copysign(x, y, /)",
                    "The magnitude of x with the sign of y.",
                    "copysign(3, -1)",
                    a -> RealMath.copysign(operand(a, 0), operand(a, 1)),
                    x -> x.get(1).signum() < 0
                            ? x.get(0).abs().negate()
                            : x.get(0).abs()),
            new RealFunction(
                    "ldexp(x, i, /)",
                    "x * 2**i.",
                    "ldexp(1, -1074)",
                    a -> {
                        Real x = operand(a, 0);
                        Int exponent = a.integer(1);
                        return RealMath.ldexp(
                                x,
                                exponent.bitLength() < Long.SIZE
                                        ? exponent.longValue()
                                        : exponent.signum() * Long.MAX_VALUE);
                    },
                    x -> x.get(0).multiply(ExactReal.of(2).pow(Values.toInt(x.get(1))))),
            Builtin.of(
                    "nextafter(x, y, /, *, steps=None)",
                    "The next float after x in the direction of y.",
                    "nextafter(1, 2)",
                    a -> a.has(2)
                            ? RealMath.nextafter(operand(a, 0), operand(a, 1), a.integer(2))
                            : RealMath.nextafter(operand(a, 0), operand(a, 1))),
            Builtin.of("ulp(x, /)", "The value of the last bit of x.", "ulp(1)", a -> RealMath.ulp(operand(a, 0))),
            Builtin.of(
                    "frexp(x, /)", "The m and e for which x is m * 2**e, with m from 0.5 up to 1.", "frexp(10)", a -> {
                        RealMath.Scaled scaled = RealMath.frexp(operand(a, 0));
                        return Sequence.pair(scaled.mantissa(), Int.of(scaled.exponent()));
                    }),
            new RealFunction(
                    "modf(x, /)",
                    "The fractional and whole parts.",
                    "modf(-2.5)",
                    a -> {
                        RealMath.Split split = RealMath.modf(operand(a, 0));
                        return Sequence.pair(split.fraction(), split.whole());
                    },
                    x -> {
                        Int whole = x.get(0).trunc();
                        return Sequence.pair(x.get(0).subtract(whole), whole);
                    }),
            new RealFunction(
                    "isnan(x, /)",
                    "Whether x is a NaN.",
                    "isnan(inf - inf)",
                    a -> RealMath.isnan(operand(a, 0)),
                    x -> false),
            new RealFunction(
                    "isinf(x, /)",
                    "Whether x is infinite.",
                    "isinf(1e308 * 10)",
                    a -> RealMath.isinf(operand(a, 0)),
                    x -> false),
            new RealFunction(
                    "isfinite(x, /)",
                    "Whether x is neither infinite nor a NaN.",
                    "isfinite(1e308)",
                    a -> RealMath.isfinite(operand(a, 0)),
                    x -> true),
            Builtin.of(
                    "isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)",
                    "Whether two numbers agree to within a tolerance.",
                    "isclose(1e-1 + 2e-1, 0.3)",
                    a -> RealMath.isclose(operand(a, 0), operand(a, 1), tolerance(a, 2), tolerance(a, 3))));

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

    private static Object dist(Arguments arguments) {
        List<Object> p = arguments.items(0).toList();
        List<Object> q = arguments.items(1).toList();
        Meter meter = arguments.meter();
        meter.charge((double) EXACT_STEPS * p.size());
        Object result = null;
        if (arguments.environment().digitsMode().isOn()) {
            result = distance(p, q, meter);
        } else if (arguments.arithmetic().roundsOnce()
                && Stream.concat(p.stream(), q.stream()).anyMatch(NearestFloat::wouldRound)) {
            result = NearestFloat.of(() -> distance(p, q, meter), meter);
        }
        return result != null
                ? result
                : RealMath.dist(reals(p, arguments.environment()), reals(q, arguments.environment()));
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

    /** Outside digits mode the items are converted as they are drawn, so there may be any number of them. */
    private static Object fsum(Arguments arguments) {
        Environment environment = arguments.environment();
        Items items = arguments.items(0);
        if (!environment.digitsMode().isOn()) {
            return RealMath.fsum(() -> Stream.iterate(items.next(), Objects::nonNull, last -> items.next())
                    .map(item -> MathArguments.real(item, environment))
                    .iterator());
        }
        List<Object> all = items.toList();
        List<ExactReal> terms = MathArguments.exactReals(all, arguments.meter());
        return terms == null ? RealMath.fsum(reals(all, environment)) : sum(terms);
    }
}
