package org.numtower.formula.builtin;

import org.numtower.Float64;
import org.numtower.formula.math.ErrorFunction;
import org.numtower.formula.math.FloatErrors;
import org.numtower.formula.math.Gamma;
import org.numtower.formula.math.Logarithms;
import org.numtower.formula.value.Cost;

/** The functions of {@code math} from one float to another. */
final class ElementaryFunctions {
    static final Builtin[] ALL = {
        new Elementary("sqrt", "The square root.", "sqrt(2)") {
            @Override
            double apply(double x) {
                return Math.sqrt(x);
            }
        },
        new Elementary("cbrt", "The cube root.", "cbrt(-27)") {
            @Override
            double apply(double x) {
                return Math.cbrt(x);
            }
        },
        new Elementary("exp", "e to the power x.", "exp(1)") {
            @Override
            double apply(double x) {
                return Math.exp(x);
            }
        },
        new Elementary("exp2", "2 to the power x.", "exp2(10)") {
            @Override
            double apply(double x) {
                return Math.pow(2, x);
            }
        },
        new Elementary("expm1", "exp(x) - 1, accurate near zero.", "expm1(1e-10)") {
            @Override
            double apply(double x) {
                return Math.expm1(x);
            }
        },
        new Elementary("log1p", "log(1 + x), accurate near zero.", "log1p(1e-10)") {
            @Override
            double apply(double x) {
                return Math.log1p(x);
            }
        },
        new Elementary("sin", "The sine of an angle in radians.", "sin(pi / 2)") {
            @Override
            double apply(double x) {
                return Math.sin(x);
            }
        },
        new Elementary("cos", "The cosine of an angle in radians.", "cos(pi)") {
            @Override
            double apply(double x) {
                return Math.cos(x);
            }
        },
        new Elementary("tan", "The tangent of an angle in radians.", "tan(1)") {
            @Override
            double apply(double x) {
                return Math.tan(x);
            }
        },
        new Elementary("asin", "The arc sine, in radians.", "asin(1)") {
            @Override
            double apply(double x) {
                return Math.asin(x);
            }
        },
        new Elementary("acos", "The arc cosine, in radians.", "acos(-1)") {
            @Override
            double apply(double x) {
                return Math.acos(x);
            }
        },
        new Elementary("atan", "The arc tangent, in radians.", "4 * atan(1)") {
            @Override
            double apply(double x) {
                return Math.atan(x);
            }
        },
        new Elementary("sinh", "The hyperbolic sine.", "sinh(1)") {
            @Override
            double apply(double x) {
                return Math.sinh(x);
            }
        },
        new Elementary("cosh", "The hyperbolic cosine.", "cosh(1)") {
            @Override
            double apply(double x) {
                return Math.cosh(x);
            }
        },
        new Elementary("tanh", "The hyperbolic tangent.", "tanh(1)") {
            @Override
            double apply(double x) {
                return Math.tanh(x);
            }
        },
        new Elementary("asinh", "The inverse hyperbolic sine.", "asinh(1)") {
            @Override
            double apply(double x) {
                return Logarithms.asinh(x);
            }
        },
        new Elementary("acosh", "The inverse hyperbolic cosine.", "acosh(2)") {
            @Override
            double apply(double x) {
                return Logarithms.acosh(x);
            }
        },
        new Elementary("atanh", "The inverse hyperbolic tangent.", "atanh(1/2)") {
            @Override
            double apply(double x) {
                return Logarithms.atanh(x);
            }
        },
        new Elementary("erf", "The error function.", "erf(1)") {
            @Override
            double apply(double x) {
                return ErrorFunction.erf(x);
            }
        },
        new Elementary("erfc", "1 - erf(x), accurate for large x.", "erfc(5)") {
            @Override
            double apply(double x) {
                return ErrorFunction.erfc(x);
            }
        },
        new Elementary("gamma", "The gamma function: gamma(n) is factorial(n - 1).", "gamma(6)") {
            @Override
            double apply(double x) {
                return Gamma.gamma(x);
            }
        },
        new Elementary("lgamma", "The logarithm of the magnitude of gamma(x).", "lgamma(1000)") {
            @Override
            double apply(double x) {
                return Gamma.logGamma(x);
            }
        },
        new Elementary("fabs", "The magnitude, as a float.", "fabs(-2)") {
            @Override
            double apply(double x) {
                return Math.abs(x);
            }
        },
    };

    private ElementaryFunctions() {}

    private abstract static class Elementary extends Builtin {
        Elementary(String name, String summary, String example) {
            super(name + "(x, /)", Cost.LINEAR, summary, example);
        }

        abstract double apply(double x);

        @Override
        final Object call(Arguments arguments) {
            double x = arguments.real(0);
            double result = apply(x);
            boolean isPole = (name().equals("log1p") || name().equals("atanh"))
                    && Double.isInfinite(result)
                    && Double.isFinite(x);
            if (isPole || (Double.isNaN(result) && !Double.isNaN(x))) {
                throw FloatErrors.domain(name(), x);
            } else if (Double.isInfinite(result) && Double.isFinite(x)) {
                throw FloatErrors.overflow(name());
            }
            return Float64.of(result);
        }
    }
}
