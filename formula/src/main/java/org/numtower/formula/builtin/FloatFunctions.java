package org.numtower.formula.builtin;

import java.util.List;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.math.FloatErrors;
import org.numtower.formula.math.FloatParts;
import org.numtower.formula.math.Logarithms;
import org.numtower.formula.math.RoundedOnce;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Values;

/** The functions of {@code math} on floats that have arguments or special cases of their own. */
final class FloatFunctions {
    private static final double DEFAULT_RELATIVE_TOLERANCE = 1e-9;

    static final Builtin[] ALL = {
        new Builtin(
                "log(x, base=e, /)",
                Cost.LINEAR,
                "The logarithm, natural unless a base is given. An integer may be of any size.",
                "log(10**1000)") {
            @Override
            Object call(Arguments arguments) {
                return arguments.has(1)
                        ? Logarithms.log(arguments.get(0)).divide(Logarithms.log(arguments.get(1)))
                        : Logarithms.log(arguments.get(0));
            }
        },
        new Builtin("log2(x, /)", Cost.LINEAR, "The logarithm to base 2.", "log2(1024)") {
            @Override
            Object call(Arguments arguments) {
                return Logarithms.log2(arguments.get(0));
            }
        },
        new Builtin("log10(x, /)", Cost.LINEAR, "The logarithm to base 10.", "log10(1000)") {
            @Override
            Object call(Arguments arguments) {
                return Logarithms.log10(arguments.get(0));
            }
        },
        new Builtin("math.pow(x, y, /)", Cost.LINEAR, "x to the power y, always as a float.", "math.pow(2, 10)") {
            @Override
            Object call(Arguments arguments) {
                return pow(arguments.real(0), arguments.real(1));
            }
        },
        new Builtin("atan2(y, x, /)", Cost.LINEAR, "The angle of the point (x, y), in radians.", "atan2(1, -1)") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(Math.atan2(arguments.real(0), arguments.real(1)));
            }
        },
        new Builtin("degrees(x, /)", Cost.LINEAR, "An angle in radians as degrees.", "degrees(pi)") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(arguments.real(0) * (180 / Math.PI));
            }
        },
        new Builtin("radians(x, /)", Cost.LINEAR, "An angle in degrees as radians.", "radians(180)") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(arguments.real(0) * (Math.PI / 180));
            }
        },
        new Builtin(
                "hypot(*coordinates)", Cost.LINEAR, "The length of a vector, correctly rounded.", "hypot(3, 4, 12)") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(RoundedOnce.norm(doubles(arguments.rest())));
            }
        },
        new Builtin("dist(p, q, /)", Cost.LINEAR, "The distance between two points.", "dist((1, 1), (4, 5))") {
            @Override
            Object call(Arguments arguments) {
                return distance(
                        doubles(arguments.items(0).toList()),
                        doubles(arguments.items(1).toList()));
            }
        },
        new Builtin("fsum(iterable, /)", Cost.LINEAR, "The sum of floats, rounded once.", "fsum([1e100, 1, -1e100])") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(RoundedOnce.sum(arguments.items(0)));
            }
        },
        new Builtin("fma(x, y, z, /)", Cost.LINEAR, "x * y + z, rounded once.", "fma(1e-1, 10, -1)") {
            @Override
            Object call(Arguments arguments) {
                return fusedMultiplyAdd(arguments.real(0), arguments.real(1), arguments.real(2));
            }
        },
        new Builtin("fmod(x, y, /)", Cost.LINEAR, "The remainder with the sign of x.", "fmod(-7, 2)") {
            @Override
            Object call(Arguments arguments) {
                double x = arguments.real(0);
                double y = arguments.real(1);
                return Float64.of(FloatErrors.checked(name(), x % y, x, y));
            }
        },
        new Builtin("remainder(x, y, /)", Cost.LINEAR, "x less the nearest multiple of y.", "remainder(7, 4)") {
            @Override
            Object call(Arguments arguments) {
                double x = arguments.real(0);
                double y = arguments.real(1);
                return Float64.of(FloatErrors.checked(name(), Math.IEEEremainder(x, y), x, y));
            }
        },
        new Builtin("copysign(x, y, /)", Cost.LINEAR, "The magnitude of x with the sign of y.", "copysign(3, -1)") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(Math.copySign(arguments.real(0), arguments.real(1)));
            }
        },
        new Builtin("ldexp(x, i, /)", Cost.LINEAR, "x * 2**i.", "ldexp(1, -1074)") {
            @Override
            Object call(Arguments arguments) {
                return scale(arguments.real(0), Values.saturatedInt(arguments.integer(1)));
            }
        },
        new Builtin(
                "nextafter(x, y, /, *, steps=None)",
                Cost.LINEAR,
                "The next float after x in the direction of y.",
                "nextafter(1, 2)") {
            @Override
            Object call(Arguments arguments) {
                return FloatParts.stepTowards(
                        arguments.real(0), arguments.real(1), Values.toInt(arguments.getOr(2, Int.ONE)));
            }
        },
        new Builtin("ulp(x, /)", Cost.LINEAR, "The value of the last bit of x.", "ulp(1)") {
            @Override
            Object call(Arguments arguments) {
                return Float64.of(Math.ulp(arguments.real(0)));
            }
        },
        new Builtin(
                "frexp(x, /)",
                Cost.LINEAR,
                "The m and e for which x is m * 2**e, with m from 0.5 up to 1.",
                "frexp(10)") {
            @Override
            Object call(Arguments arguments) {
                return FloatParts.mantissaAndExponent(arguments.real(0));
            }
        },
        new Builtin("modf(x, /)", Cost.LINEAR, "The fractional and whole parts.", "modf(-2.5)") {
            @Override
            Object call(Arguments arguments) {
                return FloatParts.fractionAndWhole(arguments.real(0));
            }
        },
        new Builtin("isnan(x, /)", Cost.LINEAR, "Whether x is a NaN.", "isnan(inf - inf)") {
            @Override
            Object call(Arguments arguments) {
                return Double.isNaN(arguments.real(0));
            }
        },
        new Builtin("isinf(x, /)", Cost.LINEAR, "Whether x is infinite.", "isinf(1e308 * 10)") {
            @Override
            Object call(Arguments arguments) {
                return Double.isInfinite(arguments.real(0));
            }
        },
        new Builtin("isfinite(x, /)", Cost.LINEAR, "Whether x is neither infinite nor a NaN.", "isfinite(1e308)") {
            @Override
            Object call(Arguments arguments) {
                return Double.isFinite(arguments.real(0));
            }
        },
        new Builtin(
                "isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)",
                Cost.LINEAR,
                "Whether two numbers agree to within a tolerance.",
                "isclose(1e-1 + 2e-1, 0.3)") {
            @Override
            Object call(Arguments arguments) {
                return isClose(arguments);
            }
        },
    };

    private FloatFunctions() {}

    /** The same as {@code **} on floats, except that what would be complex or a division by zero is not defined. */
    private static Numeric pow(double x, double y) {
        if (Double.isFinite(x) && Double.isFinite(y) && (x == 0 ? y < 0 : x < 0 && y != Math.rint(y))) {
            throw FloatErrors.domain("pow", x, y);
        }
        return Float64.of(x).pow(Float64.of(y));
    }

    private static Float64 distance(double[] p, double[] q) {
        if (p.length != q.length) {
            throw ErrorKind.VALUE.error("both points must have the same number of dimensions");
        }
        for (int i = 0; i < p.length; i++) {
            p[i] -= q[i];
        }
        return Float64.of(RoundedOnce.norm(p));
    }

    private static Float64 fusedMultiplyAdd(double x, double y, double z) {
        return Float64.of(FloatErrors.checked("fma", RoundedOnce.multiplyAdd(x, y, z), x, y, z));
    }

    private static Float64 scale(double x, int exponent) {
        return Float64.of(FloatErrors.checked("ldexp", Math.scalb(x, exponent), x));
    }

    private static boolean isClose(Arguments arguments) {
        double a = arguments.real(0);
        double b = arguments.real(1);
        double relative = arguments.has(2) ? arguments.real(2) : DEFAULT_RELATIVE_TOLERANCE;
        double absolute = arguments.has(3) ? arguments.real(3) : 0;
        if (relative < 0 || absolute < 0) {
            throw ErrorKind.VALUE.error("a tolerance cannot be negative");
        } else if (a == b || Double.isInfinite(a) || Double.isInfinite(b)) {
            return a == b;
        }
        double difference = Math.abs(a - b);
        return difference <= relative * Math.max(Math.abs(a), Math.abs(b)) || difference <= absolute;
    }

    private static double[] doubles(List<Object> values) {
        double[] doubles = new double[values.size()];
        for (int i = 0; i < doubles.length; i++) {
            doubles[i] = Values.toDouble(values.get(i));
        }
        return doubles;
    }
}
