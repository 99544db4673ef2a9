package org.numtower.formula.builtin;

import org.numtower.Float64;
import org.numtower.Real;
import org.numtower.formula.value.Cost;
import org.numtower.math.RealMath;

/** The functions of {@code math} from one float to another. */
final class ElementaryFunctions {
    static final Builtin[] ALL = {
        new Elementary("sqrt", "The square root, also written √x in exact mode.", "sqrt(2)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.sqrt(x);
            }
        },
        new Elementary("cbrt", "The cube root.", "cbrt(-27)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.cbrt(x);
            }
        },
        new Elementary("exp", "e to the power x.", "exp(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.exp(x);
            }
        },
        new Elementary("exp2", "2 to the power x.", "exp2(10)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.exp2(x);
            }
        },
        new Elementary("expm1", "exp(x) - 1, accurate near zero.", "expm1(1e-10)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.expm1(x);
            }
        },
        new Elementary("log1p", "log(1 + x), accurate near zero.", "log1p(1e-10)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.log1p(x);
            }
        },
        new Elementary("sin", "The sine of an angle in radians.", "sin(pi / 2)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.sin(x);
            }
        },
        new Elementary("cos", "The cosine of an angle in radians.", "cos(pi)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.cos(x);
            }
        },
        new Elementary("tan", "The tangent of an angle in radians.", "tan(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.tan(x);
            }
        },
        new Elementary("asin", "The arc sine, in radians.", "asin(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.asin(x);
            }
        },
        new Elementary("acos", "The arc cosine, in radians.", "acos(-1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.acos(x);
            }
        },
        new Elementary("atan", "The arc tangent, in radians.", "4 * atan(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.atan(x);
            }
        },
        new Elementary("sinh", "The hyperbolic sine.", "sinh(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.sinh(x);
            }
        },
        new Elementary("cosh", "The hyperbolic cosine.", "cosh(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.cosh(x);
            }
        },
        new Elementary("tanh", "The hyperbolic tangent.", "tanh(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.tanh(x);
            }
        },
        new Elementary("asinh", "The inverse hyperbolic sine.", "asinh(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.asinh(x);
            }
        },
        new Elementary("acosh", "The inverse hyperbolic cosine.", "acosh(2)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.acosh(x);
            }
        },
        new Elementary("atanh", "The inverse hyperbolic tangent.", "atanh(1/2)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.atanh(x);
            }
        },
        new Elementary("erf", "The error function.", "erf(1)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.erf(x);
            }
        },
        new Elementary("erfc", "1 - erf(x), accurate for large x.", "erfc(5)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.erfc(x);
            }
        },
        new Elementary("gamma", "The gamma function: gamma(n) is factorial(n - 1).", "gamma(6)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.gamma(x);
            }
        },
        new Elementary("lgamma", "The logarithm of the magnitude of gamma(x).", "lgamma(1000)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.lgamma(x);
            }

            @Override
            int moreSteps(double x) {
                return x > -20 && x < 3 ? 60_000 : 0; // Its zeros are here, and beside one it takes long numbers.
            }
        },
        new Elementary("fabs", "The magnitude, as a float.", "fabs(-2)") {
            @Override
            Float64 apply(Real x) {
                return RealMath.fabs(x);
            }
        },
    };

    private ElementaryFunctions() {}

    private abstract static class Elementary extends Builtin {
        Elementary(String name, String summary, String example) {
            super(name + "(x, /)", Cost.LINEAR, summary, example);
        }

        abstract Float64 apply(Real x);

        @Override
        final Object call(Arguments arguments) {
            Real x = MathArguments.real(arguments, 0);
            arguments.meter().charge(moreSteps(x.doubleValue()));
            return apply(x);
        }

        /** Returns what a function costs beyond the usual. */
        int moreSteps(double x) {
            return 0;
        }
    }
}
