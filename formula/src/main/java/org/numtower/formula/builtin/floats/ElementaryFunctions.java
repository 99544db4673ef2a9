package org.numtower.formula.builtin.floats;

import java.util.List;
import org.numtower.Float64;
import org.numtower.Real;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.math.RealMath;
import org.numtower.real.ExactReal;

/** The functions of {@code math} from one float to another. */
public final class ElementaryFunctions {
    public static final List<Builtin> ALL = List.of(
            new Elementary("sqrt", "The square root, also written √x in exact mode.", "sqrt(2)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.sqrt(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.sqrt();
                }

                @Override
                boolean roundsCorrectly() {
                    return true;
                }
            },
            new Elementary("cbrt", "The cube root.", "cbrt(-27)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.cbrt(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.cbrt();
                }
            },
            new Elementary("exp", "e to the power x.", "exp(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.exp(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.exp();
                }
            },
            new Elementary("exp2", "2 to the power x.", "exp2(10)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.exp2(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return ExactReal.of(2).pow(x);
                }
            },
            new Elementary("expm1", "exp(x) - 1, accurate near zero.", "expm1(1e-10)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.expm1(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.expm1();
                }
            },
            new Elementary("log1p", "log(1 + x), accurate near zero.", "log1p(1e-10)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.log1p(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.log1p();
                }
            },
            new Elementary("sin", "The sine of an angle in radians.", "sin(pi / 2)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.sin(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.sin();
                }
            },
            new Elementary("cos", "The cosine of an angle in radians.", "cos(pi)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.cos(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.cos();
                }
            },
            new Elementary("tan", "The tangent of an angle in radians.", "tan(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.tan(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.tan();
                }
            },
            new Elementary("asin", "The arc sine, in radians.", "asin(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.asin(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.asin();
                }
            },
            new Elementary("acos", "The arc cosine, in radians.", "acos(-1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.acos(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.acos();
                }
            },
            new Elementary("atan", "The arc tangent, in radians.", "4 * atan(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.atan(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.atan();
                }
            },
            new Elementary("sinh", "The hyperbolic sine.", "sinh(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.sinh(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.sinh();
                }
            },
            new Elementary("cosh", "The hyperbolic cosine.", "cosh(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.cosh(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.cosh();
                }
            },
            new Elementary("tanh", "The hyperbolic tangent.", "tanh(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.tanh(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.tanh();
                }
            },
            new Elementary("asinh", "The inverse hyperbolic sine.", "asinh(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.asinh(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.asinh();
                }
            },
            new Elementary("acosh", "The inverse hyperbolic cosine.", "acosh(2)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.acosh(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.acosh();
                }
            },
            new Elementary("atanh", "The inverse hyperbolic tangent.", "atanh(1/2)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.atanh(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.atanh();
                }
            },
            new Elementary("erf", "The error function.", "erf(1)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.erf(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.erf();
                }
            },
            new Elementary("erfc", "1 - erf(x), accurate for large x.", "erfc(5)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.erfc(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.erfc();
                }
            },
            new Elementary("gamma", "The gamma function: gamma(n) is factorial(n - 1).", "gamma(6)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.gamma(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.gamma();
                }
            },
            new Elementary("lgamma", "The logarithm of the magnitude of gamma(x).", "lgamma(1000)") {
                @Override
                Float64 apply(Real x) {
                    return RealMath.lgamma(x);
                }

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.lgamma();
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

                @Override
                ExactReal exactly(ExactReal x) {
                    return x.abs();
                }
            });

    private ElementaryFunctions() {}

    private abstract static class Elementary extends RealFunction {
        Elementary(String name, String summary, String example) {
            super(name + "(x, /)", summary, example);
        }

        abstract Float64 apply(Real x);

        abstract ExactReal exactly(ExactReal x);

        /** Returns what a function costs beyond the usual. */
        int moreSteps(double x) {
            return 0;
        }

        @Override
        final Object ofFloats(Arguments arguments) {
            Real x = MathArguments.operand(arguments, 0);
            arguments.meter().charge(moreSteps(x.doubleValue()));
            return apply(x);
        }

        @Override
        final Object ofReals(List<ExactReal> x) {
            return exactly(x.get(0));
        }
    }
}
