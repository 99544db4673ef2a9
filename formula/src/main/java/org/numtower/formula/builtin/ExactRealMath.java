package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Exact;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** One call of a function of {@code math} in digits mode. If any number in it is inexact, so is the result. */
final class ExactRealMath {
    private static final int DEGREES_IN_PI = 180;

    private final Arguments arguments;

    ExactRealMath(Arguments arguments) {
        this.arguments = arguments;
    }

    /** Returns the exact result, or null to leave the call to the function itself. */
    @Nullable
    Object call(Builtin function) {
        String name = function.name();
        if (name.equals("hypot")) {
            return areExact(arguments.rest()) ? norm(reals(arguments.rest())) : null;
        } else if (name.equals("fsum") || name.equals("dist")) {
            return ofIterables(function);
        }
        List<Object> given = new ArrayList<>();
        while (given.size() < arguments.count() && arguments.has(given.size())) {
            given.add(arguments.get(given.size()));
        }
        if (!areExact(given)) {
            return null;
        }
        return switch (given.size()) {
            case 1 -> ofOne(name, real(given.get(0)));
            case 2 -> ofTwo(name, real(given.get(0)), real(given.get(1)));
            case 3 ->
                name.equals("fma")
                        ? real(given.get(0)).multiply(real(given.get(1))).add(real(given.get(2)))
                        : null;
            default -> null;
        };
    }

    static ExactReal real(Object exact) {
        return exact instanceof ExactReal real ? real : ExactReal.of((Rational) Values.widened(exact));
    }

    private static @Nullable Object ofOne(String name, ExactReal x) {
        return switch (name) {
            case "sqrt" -> x.sqrt();
            case "cbrt" -> x.cbrt();
            case "exp" -> x.exp();
            case "exp2" -> ExactReal.of(2).pow(x);
            case "expm1" -> x.expm1();
            case "log" -> x.log();
            case "log2" -> x.log2();
            case "log10" -> x.log10();
            case "log1p" -> x.log1p();
            case "sin" -> x.sin();
            case "cos" -> x.cos();
            case "tan" -> x.tan();
            case "asin" -> x.asin();
            case "acos" -> x.acos();
            case "atan" -> x.atan();
            case "sinh" -> x.sinh();
            case "cosh" -> x.cosh();
            case "tanh" -> x.tanh();
            case "asinh" -> x.asinh();
            case "acosh" -> x.acosh();
            case "atanh" -> x.atanh();
            case "fabs" -> x.abs();
            case "degrees" -> x.multiply(DEGREES_IN_PI).divide(ExactReal.PI);
            case "radians" -> x.divide(DEGREES_IN_PI).multiply(ExactReal.PI);
            case "modf" -> parts(x, x.trunc());
            case "isfinite" -> true;
            case "isinf", "isnan" -> false;
            default -> null;
        };
    }

    private @Nullable Object ofTwo(String name, ExactReal x, ExactReal y) {
        return switch (name) {
            case "log" -> x.log(y);
            case "atan2" -> ExactReal.atan2(x, y);
            case "pow" -> {
                require(y.signum() >= 0 || !x.isZero(), "math.pow has no value for zero to a negative power");
                yield x.pow(y);
            }
            case "fmod", "remainder" -> {
                require(!y.isZero(), name + " needs a divisor that is not zero");
                yield x.subtract(y.multiply(
                        name.equals("fmod") ? x.divide(y).trunc() : x.divide(y).round()));
            }
            case "copysign" -> y.signum() < 0 ? x.abs().negate() : x.abs();
            case "ldexp" -> x.multiply(ExactReal.of(2).pow(arguments.integer(1)));
            default -> null;
        };
    }

    /** An iterable can be read only once, so the function itself is given its items if one of them is inexact. */
    private Object ofIterables(Builtin function) {
        Arguments listed = arguments;
        List<List<ExactReal>> lists = new ArrayList<>();
        for (int i = 0; i < arguments.count(); i++) {
            List<Object> items = arguments.items(i).toList();
            listed = listed.with(i, Sequence.list(items));
            if (areExact(items)) {
                lists.add(reals(items));
            }
        }
        if (lists.size() < arguments.count()
                || lists.get(0).size() != lists.get(lists.size() - 1).size()) {
            return function.call(listed);
        } else if (lists.size() == 1) {
            return sum(lists.get(0));
        }
        List<ExactReal> differences = new ArrayList<>();
        for (int i = 0; i < lists.get(0).size(); i++) {
            differences.add(lists.get(0).get(i).subtract(lists.get(1).get(i)));
        }
        return norm(differences);
    }

    private List<ExactReal> reals(List<Object> values) {
        arguments.meter().charge((double) Steps.CALL * values.size());
        List<ExactReal> reals = new ArrayList<>();
        for (Object value : values) {
            reals.add(real(value));
        }
        return reals;
    }

    private static boolean areExact(List<Object> values) {
        for (Object value : values) {
            if (!(Values.widened(value) instanceof Exact)) {
                return false;
            }
        }
        return true;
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

    private static Sequence parts(ExactReal x, Int whole) {
        return Sequence.pair(x.subtract(whole), whole);
    }

    private static void require(boolean isInDomain, String message) {
        if (!isInDomain) {
            throw ErrorKind.VALUE.error(message);
        }
    }
}
