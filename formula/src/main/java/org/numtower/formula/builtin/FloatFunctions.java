package org.numtower.formula.builtin;

import static org.numtower.formula.builtin.MathArguments.real;
import static org.numtower.formula.builtin.MathArguments.reals;
import static org.numtower.formula.builtin.MathArguments.tolerance;
import static org.numtower.math.RealMath.fma;

import java.util.List;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.WideArithmetic;
import org.numtower.math.RealMath;

/** The functions of {@code math} on floats that have arguments or special cases of their own. */
final class FloatFunctions {
    /** For exact work on a float, whose bits may lie 2,000 places from those of another. */
    private static final int EXACT_STEPS = 1000;

    static final Builtin[] ALL = {
        new Builtin(
                "log(x, base=e, /)",
                Cost.LINEAR,
                "The logarithm, natural unless a base is given. An integer may be of any size. Exact mode calls it ln too.",
                "log(10**1000)") {
            @Override
            Object call(Arguments arguments) {
                Float64 natural = RealMath.log(logarithmic(arguments, 0));
                return arguments.has(1) ? natural.divide(RealMath.log(logarithmic(arguments, 1))) : natural;
            }
        },
        new Builtin("log2(x, /)", Cost.LINEAR, "The logarithm to base 2.", "log2(1024)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.log2(logarithmic(arguments, 0));
            }
        },
        new Builtin("log10(x, /)", Cost.LINEAR, "The logarithm to base 10.", "log10(1000)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.log10(logarithmic(arguments, 0));
            }
        },
        new Builtin("math.pow(x, y, /)", Cost.LINEAR, "x to the power y, always as a float.", "math.pow(2, 10)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.pow(real(arguments, 0), real(arguments, 1));
            }
        },
        new Builtin("atan2(y, x, /)", Cost.LINEAR, "The angle of the point (x, y), in radians.", "atan2(1, -1)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.atan2(real(arguments, 0), real(arguments, 1));
            }
        },
        new Builtin("degrees(x, /)", Cost.LINEAR, "An angle in radians as degrees.", "degrees(pi)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.degrees(real(arguments, 0));
            }
        },
        new Builtin("radians(x, /)", Cost.LINEAR, "An angle in degrees as radians.", "radians(180)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.radians(real(arguments, 0));
            }
        },
        new Builtin(
                "hypot(*coordinates)", Cost.LINEAR, "The length of a vector, correctly rounded.", "hypot(3, 4, 12)") {
            @Override
            Object call(Arguments arguments) {
                arguments.meter().charge((double) EXACT_STEPS * arguments.rest().size());
                return RealMath.hypot(
                        reals(arguments.rest(), arguments.environment()).toArray(new Real[0]));
            }
        },
        new Builtin("dist(p, q, /)", Cost.LINEAR, "The distance between two points.", "dist((1, 1), (4, 5))") {
            @Override
            Object call(Arguments arguments) {
                List<Real> p = reals(arguments.items(0).toList(), arguments.environment());
                arguments.meter().charge((double) EXACT_STEPS * p.size());
                return RealMath.dist(p, reals(arguments.items(1).toList(), arguments.environment()));
            }
        },
        new Builtin("fsum(iterable, /)", Cost.LINEAR, "The sum of floats, rounded once.", "fsum([1e100, 1, -1e100])") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.fsum(MathArguments.streamed(arguments.items(0), arguments.environment()));
            }
        },
        new Builtin("fma(x, y, z, /)", Cost.LINEAR, "x * y + z, rounded once.", "fma(1e-1, 10, -1)") {
            @Override
            Object call(Arguments arguments) {
                arguments.meter().charge(4 * EXACT_STEPS);
                return fma(real(arguments, 0), real(arguments, 1), real(arguments, 2));
            }
        },
        new Builtin("fmod(x, y, /)", Cost.LINEAR, "The remainder with the sign of x.", "fmod(-7, 2)") {
            @Override
            Object call(Arguments arguments) {
                arguments.meter().charge(4 * EXACT_STEPS);
                return RealMath.fmod(real(arguments, 0), real(arguments, 1));
            }
        },
        new Builtin("remainder(x, y, /)", Cost.LINEAR, "x less the nearest multiple of y.", "remainder(7, 4)") {
            @Override
            Object call(Arguments arguments) {
                arguments.meter().charge(4 * EXACT_STEPS);
                return RealMath.remainder(real(arguments, 0), real(arguments, 1));
            }
        },
        new Builtin("copysign(x, y, /)", Cost.LINEAR, "The magnitude of x with the sign of y.", "copysign(3, -1)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.copysign(real(arguments, 0), real(arguments, 1));
            }
        },
        new Builtin("ldexp(x, i, /)", Cost.LINEAR, "x * 2**i.", "ldexp(1, -1074)") {
            @Override
            Object call(Arguments arguments) {
                Real x = real(arguments, 0);
                Int exponent = arguments.integer(1);
                return RealMath.ldexp(
                        x,
                        exponent.bitLength() < Long.SIZE ? exponent.longValue() : exponent.signum() * Long.MAX_VALUE);
            }
        },
        new Builtin(
                "nextafter(x, y, /, *, steps=None)",
                Cost.LINEAR,
                "The next float after x in the direction of y.",
                "nextafter(1, 2)") {
            @Override
            Object call(Arguments arguments) {
                return arguments.has(2)
                        ? RealMath.nextafter(real(arguments, 0), real(arguments, 1), arguments.integer(2))
                        : RealMath.nextafter(real(arguments, 0), real(arguments, 1));
            }
        },
        new Builtin("ulp(x, /)", Cost.LINEAR, "The value of the last bit of x.", "ulp(1)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.ulp(real(arguments, 0));
            }
        },
        new Builtin(
                "frexp(x, /)",
                Cost.LINEAR,
                "The m and e for which x is m * 2**e, with m from 0.5 up to 1.",
                "frexp(10)") {
            @Override
            Object call(Arguments arguments) {
                RealMath.Scaled scaled = RealMath.frexp(real(arguments, 0));
                return Sequence.pair(scaled.mantissa(), Int.of(scaled.exponent()));
            }
        },
        new Builtin("modf(x, /)", Cost.LINEAR, "The fractional and whole parts.", "modf(-2.5)") {
            @Override
            Object call(Arguments arguments) {
                RealMath.Split split = RealMath.modf(real(arguments, 0));
                return Sequence.pair(split.fraction(), split.whole());
            }
        },
        new Builtin("isnan(x, /)", Cost.LINEAR, "Whether x is a NaN.", "isnan(inf - inf)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.isnan(real(arguments, 0));
            }
        },
        new Builtin("isinf(x, /)", Cost.LINEAR, "Whether x is infinite.", "isinf(1e308 * 10)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.isinf(real(arguments, 0));
            }
        },
        new Builtin("isfinite(x, /)", Cost.LINEAR, "Whether x is neither infinite nor a NaN.", "isfinite(1e308)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.isfinite(real(arguments, 0));
            }
        },
        new Builtin(
                "isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)",
                Cost.LINEAR,
                "Whether two numbers agree to within a tolerance.",
                "isclose(1e-1 + 2e-1, 0.3)") {
            @Override
            Object call(Arguments arguments) {
                return RealMath.isclose(
                        real(arguments, 0), real(arguments, 1), tolerance(arguments, 2), tolerance(arguments, 3));
            }
        },
    };

    private FloatFunctions() {}

    /** Even Python takes the logarithm of an integer of any size. */
    private static Real logarithmic(Arguments arguments, int index) {
        if (arguments.get(index) instanceof Int whole && WideArithmetic.isWide(whole)) {
            WideArithmetic.charge(whole, arguments.meter());
            return whole;
        }
        return real(arguments, index);
    }
}
