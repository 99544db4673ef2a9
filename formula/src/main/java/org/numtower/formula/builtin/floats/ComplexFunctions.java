package org.numtower.formula.builtin.floats;

import static org.numtower.formula.builtin.floats.MathArguments.complex;
import static org.numtower.formula.builtin.floats.MathArguments.operand;
import static org.numtower.formula.builtin.floats.MathArguments.tolerance;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Rational;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.NearestFloat;
import org.numtower.formula.value.Sequence;
import org.numtower.math.ComplexMath;

/** The module {@code cmath}. */
public final class ComplexFunctions {
    /** The constants that it has besides those of {@code math}. */
    public static final List<String> CONSTANT_NAMES = List.of("infj", "nanj");

    public static final List<Builtin> ALL = List.of(
            unary("sqrt", "The square root whose real part is not negative.", "-4", ComplexMath::sqrt),
            unary("exp", "e to the power z.", "pi * 1j", ComplexMath::exp),
            new Entry(
                    "log(z, base=e, /)",
                    "The logarithm, natural unless a base is given.",
                    "log(-1)",
                    a -> a.has(1) ? ComplexMath.log(complex(a, 0), complex(a, 1)) : ComplexMath.log(complex(a, 0))),
            unary("log10", "The logarithm to base 10.", "-100", ComplexMath::log10),
            unary("sin", "The sine.", "1j", ComplexMath::sin),
            unary("cos", "The cosine.", "1j", ComplexMath::cos),
            unary("tan", "The tangent.", "1 + 1j", ComplexMath::tan),
            unary("asin", "The arc sine.", "2", ComplexMath::asin),
            unary("acos", "The arc cosine.", "2", ComplexMath::acos),
            unary("atan", "The arc tangent.", "2j", ComplexMath::atan),
            unary("sinh", "The hyperbolic sine.", "1j", ComplexMath::sinh),
            unary("cosh", "The hyperbolic cosine.", "1j", ComplexMath::cosh),
            unary("tanh", "The hyperbolic tangent.", "1 + 1j", ComplexMath::tanh),
            unary("asinh", "The inverse hyperbolic sine.", "2j", ComplexMath::asinh),
            unary("acosh", "The inverse hyperbolic cosine.", "0", ComplexMath::acosh),
            unary("atanh", "The inverse hyperbolic tangent.", "2", ComplexMath::atanh),
            unary("phase", "The angle in radians, from -pi to pi.", "1j", ComplexMath::phase),
            unary("polar", "The modulus and the phase.", "3 + 4j", ComplexFunctions::polar),
            new Entry(
                    "rect(r, phi, /)",
                    "The number with a modulus and a phase.",
                    "rect(2, pi / 3)",
                    a -> ComplexMath.rect(operand(a, 0), operand(a, 1))),
            new Entry(
                    "isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0)",
                    "Whether two numbers agree to within a tolerance.",
                    "isclose(cmath.exp(pi * 1j), -1)",
                    a -> ComplexMath.isclose(complex(a, 0), complex(a, 1), tolerance(a, 2), tolerance(a, 3))),
            unary("isfinite", "Whether both parts are finite.", "1j", ComplexMath::isfinite),
            unary("isinf", "Whether either part is infinite.", "cmath.infj", ComplexMath::isinf),
            unary("isnan", "Whether either part is a NaN.", "cmath.nanj", ComplexMath::isnan));

    private ComplexFunctions() {}

    public static @Nullable Object constant(String name) {
        return switch (name) {
            case "infj" -> Complex128.of(0, Double.POSITIVE_INFINITY);
            case "nanj" -> Complex128.of(0, Double.NaN);
            default -> MathConstant.named(name);
        };
    }

    private static Entry unary(String name, String summary, String sample, Function<Complex, Object> function) {
        return new Entry(name + "(z, /)", summary, name + "(" + sample + ")", a -> function.apply(complex(a, 0)));
    }

    private static Sequence polar(Complex z) {
        ComplexMath.Polar polar = ComplexMath.polar(z);
        return Sequence.pair(polar.modulus(), polar.phase());
    }

    /** A function of this module. Most have a namesake in {@code math}. */
    static final class Entry extends Builtin {
        private final Function<Arguments, Object> body;

        Entry(String signature, String summary, String example, Function<Arguments, Object> body) {
            super("cmath." + signature, Cost.LINEAR, summary, "cmath." + example);
            this.body = body;
        }

        @Override
        public Object call(Arguments arguments) {
            Object z = arguments.get(0);
            if (!arguments.arithmetic().roundsOnce() || !(z instanceof Rational x) || !NearestFloat.wouldRound(x)) {
                return body.apply(arguments);
            }
            // Where the function of this name in math has a value, that is the real part, and it is found without
            // rounding z.
            boolean isImaginary = name().equals("sqrt") && x.signum() < 0;
            for (Builtin twin : Stream.concat(ElementaryFunctions.ALL.stream(), FloatFunctions.ALL.stream())
                    .toList()) {
                if (twin.name().equals(name())
                        && twin instanceof RealFunction
                        && !(arguments.count() > 1 && arguments.has(1))) {
                    try {
                        if (twin.call(arguments.with(0, isImaginary ? x.negate() : x)) instanceof Float64 part) {
                            return isImaginary
                                    ? Complex128.of(0, part.doubleValue())
                                    : Complex128.of(part.doubleValue(), imaginaryZero(arguments));
                        }
                    } catch (DomainException offTheRealLine) {
                        break;
                    }
                }
            }
            return body.apply(arguments);
        }

        /** Returns a real result's imaginary part, whose sign is Python's. */
        private double imaginaryZero(Arguments arguments) {
            try {
                return Math.copySign(0, ((Complex) body.apply(arguments)).imag().doubleValue());
            } catch (ArithmeticException roundedOntoAPole) {
                return 0;
            }
        }
    }
}
