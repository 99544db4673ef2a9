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
import org.numtower.formula.value.Values;

/** The functions of {@code math} on floats that have arguments or special cases of their own. */
enum FloatFunction implements Builtin {
    LOG("log(x, base=e, /)"),
    LOG2("log2(x, /)"),
    LOG10("log10(x, /)"),
    POW("pow(x, y, /)"),
    ATAN2("atan2(y, x, /)"),
    DEGREES("degrees(x, /)"),
    RADIANS("radians(x, /)"),
    HYPOT("hypot(*coordinates)"),
    DIST("dist(p, q, /)"),
    FSUM("fsum(iterable, /)"),
    FMA("fma(x, y, z, /)"),
    FMOD("fmod(x, y, /)"),
    REMAINDER("remainder(x, y, /)"),
    COPYSIGN("copysign(x, y, /)"),
    LDEXP("ldexp(x, i, /)"),
    NEXTAFTER("nextafter(x, y, /, *, steps=None)"),
    ULP("ulp(x, /)"),
    FREXP("frexp(x, /)"),
    MODF("modf(x, /)"),
    ISNAN("isnan(x, /)"),
    ISINF("isinf(x, /)"),
    ISFINITE("isfinite(x, /)"),
    ISCLOSE("isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)");

    private static final double DEFAULT_RELATIVE_TOLERANCE = 1e-9;

    private final String signature;

    FloatFunction(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        return switch (this) {
            case LOG ->
                arguments.has(1)
                        ? Logarithms.log(arguments.get(0)).divide(Logarithms.log(arguments.get(1)))
                        : Logarithms.log(arguments.get(0));
            case LOG2 -> Logarithms.log2(arguments.get(0));
            case LOG10 -> Logarithms.log10(arguments.get(0));
            case POW -> pow(arguments.real(0), arguments.real(1));
            case ATAN2 -> Float64.of(Math.atan2(arguments.real(0), arguments.real(1)));
            case DEGREES -> Float64.of(arguments.real(0) * (180 / Math.PI));
            case RADIANS -> Float64.of(arguments.real(0) * (Math.PI / 180));
            case HYPOT -> Float64.of(RoundedOnce.norm(doubles(arguments.rest())));
            case DIST ->
                distance(
                        doubles(arguments.items(0).toList()),
                        doubles(arguments.items(1).toList()));
            case FSUM -> Float64.of(RoundedOnce.sum(arguments.items(0)));
            case FMA -> fusedMultiplyAdd(arguments.real(0), arguments.real(1), arguments.real(2));
            case FMOD, REMAINDER -> remainder(arguments.real(0), arguments.real(1));
            case COPYSIGN -> Float64.of(Math.copySign(arguments.real(0), arguments.real(1)));
            case LDEXP -> scale(arguments.real(0), Values.saturatedInt(arguments.integer(1)));
            case NEXTAFTER ->
                FloatParts.stepTowards(arguments.real(0), arguments.real(1), Values.toInt(arguments.getOr(2, Int.ONE)));
            case ULP -> Float64.of(Math.ulp(arguments.real(0)));
            case FREXP -> FloatParts.mantissaAndExponent(arguments.real(0));
            case MODF -> FloatParts.fractionAndWhole(arguments.real(0));
            case ISNAN -> Double.isNaN(arguments.real(0));
            case ISINF -> Double.isInfinite(arguments.real(0));
            case ISFINITE -> Double.isFinite(arguments.real(0));
            case ISCLOSE -> isClose(arguments);
        };
    }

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

    private Float64 remainder(double x, double y) {
        return Float64.of(FloatErrors.checked(pythonName(), this == FMOD ? x % y : Math.IEEEremainder(x, y), x, y));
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
