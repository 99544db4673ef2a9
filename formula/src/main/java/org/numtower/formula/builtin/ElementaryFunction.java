package org.numtower.formula.builtin;

import java.util.Locale;
import org.numtower.Float64;
import org.numtower.formula.math.ErrorFunction;
import org.numtower.formula.math.FloatErrors;
import org.numtower.formula.math.Gamma;
import org.numtower.formula.math.Logarithms;

/** The functions of {@code math} from one float to another. */
enum ElementaryFunction implements Builtin {
    SQRT,
    CBRT,
    EXP,
    EXP2,
    EXPM1,
    LOG1P,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    ERF,
    ERFC,
    GAMMA,
    LGAMMA,
    FABS;

    private final String signature = name().toLowerCase(Locale.ROOT) + "(x, /)";

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        double x = arguments.real(0);
        double result = apply(x);
        boolean isPole = (this == LOG1P || this == ATANH) && Double.isInfinite(result) && Double.isFinite(x);
        if (isPole || (Double.isNaN(result) && !Double.isNaN(x))) {
            throw FloatErrors.domain(pythonName(), x);
        } else if (Double.isInfinite(result) && Double.isFinite(x)) {
            throw FloatErrors.overflow(pythonName());
        }
        return Float64.of(result);
    }

    private double apply(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case CBRT -> Math.cbrt(x);
            case EXP -> Math.exp(x);
            case EXP2 -> Math.pow(2, x);
            case EXPM1 -> Math.expm1(x);
            case LOG1P -> Math.log1p(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case ASINH -> Logarithms.asinh(x);
            case ACOSH -> Logarithms.acosh(x);
            case ATANH -> Logarithms.atanh(x);
            case ERF -> ErrorFunction.erf(x);
            case ERFC -> ErrorFunction.erfc(x);
            case GAMMA -> Gamma.gamma(x);
            case LGAMMA -> Gamma.logGamma(x);
            case FABS -> Math.abs(x);
        };
    }
}
