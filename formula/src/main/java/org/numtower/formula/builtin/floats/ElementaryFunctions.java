package org.numtower.formula.builtin.floats;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.numtower.Float64;
import org.numtower.Real;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.math.RealMath;
import org.numtower.real.ExactReal;

/** The functions of {@code math} from one float to another. */
public final class ElementaryFunctions {
    public static final List<Builtin> ALL = List.of(
            elementary(
                            "sqrt",
                            "The square root, also written √x in exact mode.",
                            "sqrt(2)",
                            RealMath::sqrt,
                            ExactReal::sqrt)
                    .roundingCorrectly(),
            elementary("cbrt", "The cube root.", "cbrt(-27)", RealMath::cbrt, ExactReal::cbrt),
            elementary("exp", "e to the power x.", "exp(1)", RealMath::exp, ExactReal::exp),
            elementary(
                    "exp2",
                    "2 to the power x.",
                    "exp2(10)",
                    RealMath::exp2,
                    x -> ExactReal.of(2).pow(x)),
            elementary("expm1", "exp(x) - 1, accurate near zero.", "expm1(1e-10)", RealMath::expm1, ExactReal::expm1),
            elementary("log1p", "log(1 + x), accurate near zero.", "log1p(1e-10)", RealMath::log1p, ExactReal::log1p),
            elementary("sin", "The sine of an angle in radians.", "sin(pi / 2)", RealMath::sin, ExactReal::sin),
            elementary("cos", "The cosine of an angle in radians.", "cos(pi)", RealMath::cos, ExactReal::cos),
            elementary("tan", "The tangent of an angle in radians.", "tan(1)", RealMath::tan, ExactReal::tan),
            elementary("asin", "The arc sine, in radians.", "asin(1)", RealMath::asin, ExactReal::asin),
            elementary("acos", "The arc cosine, in radians.", "acos(-1)", RealMath::acos, ExactReal::acos),
            elementary("atan", "The arc tangent, in radians.", "4 * atan(1)", RealMath::atan, ExactReal::atan),
            elementary("sinh", "The hyperbolic sine.", "sinh(1)", RealMath::sinh, ExactReal::sinh),
            elementary("cosh", "The hyperbolic cosine.", "cosh(1)", RealMath::cosh, ExactReal::cosh),
            elementary("tanh", "The hyperbolic tangent.", "tanh(1)", RealMath::tanh, ExactReal::tanh),
            elementary("asinh", "The inverse hyperbolic sine.", "asinh(1)", RealMath::asinh, ExactReal::asinh),
            elementary("acosh", "The inverse hyperbolic cosine.", "acosh(2)", RealMath::acosh, ExactReal::acosh),
            elementary("atanh", "The inverse hyperbolic tangent.", "atanh(1/2)", RealMath::atanh, ExactReal::atanh),
            elementary("erf", "The error function.", "erf(1)", RealMath::erf, ExactReal::erf),
            elementary("erfc", "1 - erf(x), accurate for large x.", "erfc(5)", RealMath::erfc, ExactReal::erfc),
            elementary(
                    "gamma",
                    "The gamma function: gamma(n) is factorial(n - 1).",
                    "gamma(6)",
                    RealMath::gamma,
                    ExactReal::gamma),
            new RealFunction(
                    "lgamma(x, /)",
                    "The logarithm of the magnitude of gamma(x).",
                    "lgamma(1000)",
                    ElementaryFunctions::lgamma,
                    x -> x.get(0).lgamma()),
            elementary("fabs", "The magnitude, as a float.", "fabs(-2)", RealMath::fabs, ExactReal::abs));

    private ElementaryFunctions() {}

    private static RealFunction elementary(
            String name,
            String summary,
            String example,
            Function<Real, Float64> ofFloat,
            UnaryOperator<ExactReal> ofReal) {
        return new RealFunction(
                name + "(x, /)",
                summary,
                example,
                a -> ofFloat.apply(MathArguments.operand(a, 0)),
                x -> ofReal.apply(x.get(0)));
    }

    private static Float64 lgamma(Arguments arguments) {
        Real x = MathArguments.operand(arguments, 0);
        // Its zeros lie in this range, and beside one it takes long numbers.
        arguments.meter().charge(x.doubleValue() > -20 && x.doubleValue() < 3 ? 60_000 : 0);
        return RealMath.lgamma(x);
    }
}
