package org.numtower.formula.builtin.business;

import java.math.RoundingMode;
import java.util.List;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** Rounding, and the other functions of one or two numbers. */
public final class NumericFunctions {
    /** Rounding takes a power of ten as long as the places, on either side of the point. */
    private static final int MAX_PLACES = 10_000;

    public static final List<Builtin> ALL = List.of(
            toPlaces(
                    "ROUND",
                    RoundingMode.HALF_UP,
                    "The nearest number with so many places, or a whole one. A tie goes away from zero.",
                    "ROUND(1.005, 2)"),
            toPlaces("ROUNDUP", RoundingMode.UP, "As ROUND, but always away from zero.", "ROUNDUP(1.21, 1)"),
            toPlaces("ROUNDDOWN", RoundingMode.DOWN, "As ROUND, but always towards zero.", "ROUNDDOWN(1.29, 1)"),
            toPlaces("TRUNC", RoundingMode.DOWN, "The same as ROUNDDOWN.", "TRUNC(-7.9)"),
            new RuleFunction(
                    "MROUND(number, step)",
                    "The nearest multiple of a step. A tie goes away from zero.",
                    "MROUND(1.025, 0.05)",
                    a -> toMultiple(a, RoundingMode.HALF_UP)),
            new RuleFunction(
                    "FLOOR(number, [step])",
                    "The multiple of a step, or the whole number, at or below a number.",
                    "FLOOR(17, 5)",
                    a -> toMultiple(a, RoundingMode.FLOOR)),
            new RuleFunction(
                    "CEILING(number, [step])",
                    "The multiple of a step, or the whole number, at or above a number.",
                    "CEILING(1.234, 0.05)",
                    a -> toMultiple(a, RoundingMode.CEILING)),
            new RuleFunction(
                    "INT(number)",
                    "The whole number at or below a number.",
                    "INT(-2.5)",
                    a -> round(a.number(0), 0, RoundingMode.FLOOR, a)),
            new RuleFunction(
                            "ABS(number)",
                            "The number without its sign.",
                            "ABS(-2.5)",
                            a -> a.number(0).abs())
                    .withQuickForm(x -> x[0].abs() ? x[0] : null),
            new RuleFunction(
                    "MOD(number, divisor)",
                    "The remainder, which has the sign of the divisor.",
                    "MOD(-7, 3)",
                    a -> a.arithmetic().floorMod(a.number(0), a.number(1))),
            new RuleFunction(
                    "POWER(base, exponent)",
                    "The same as base^exponent.",
                    "POWER(1.05, 10)",
                    a -> a.apply(Infix.POWER, a.number(0), a.number(1))),
            new RuleFunction(
                    "SQRT(number)",
                    "The square root.",
                    "SQRT(6.25)",
                    a -> atLeast(0, a, 0).sqrt()),
            new RuleFunction(
                    "EXP(number)",
                    "e to the power of a number.",
                    "EXP(5% * 10)",
                    a -> DigitsMode.toExactReal(a.number(0)).exp()),
            new RuleFunction(
                    "LN(number)",
                    "The natural logarithm.",
                    "LN(2) / LN(1.05)",
                    a -> atLeast(1, a, 0).log()),
            new RuleFunction(
                    "LOG10(number)",
                    "The logarithm to base 10.",
                    "LOG10(1000)",
                    a -> atLeast(1, a, 0).log10()),
            new RuleFunction(
                    "LOG(number, base)",
                    "The logarithm to a base.",
                    "LOG(8, 2)",
                    a -> atLeast(1, a, 0).log(atLeast(1, a, 1))) {
                @Override
                public void checkCall(List<Expression> arguments) {
                    if (arguments.size() == 1) {
                        throw ErrorKind.SYNTAX.error(
                                "LOG without a base could be to base 10 or natural; write LOG10(x) or LN(x)");
                    }
                    super.checkCall(arguments);
                }
            });

    private NumericFunctions() {}

    private static Builtin toPlaces(String name, RoundingMode mode, String summary, String example) {
        return new RuleFunction(
                        name + "(number, [places])",
                        summary,
                        example,
                        a -> round(a.number(0), a.whole(1, "the places", 0), mode, a))
                .withQuickForm(x -> WordRegister.round(x, mode));
    }

    private static Rational round(Real x, int places, RoundingMode mode, RuleArguments arguments) {
        if (Math.abs(places) > MAX_PLACES) {
            throw ErrorKind.LIMIT.error("the places are beyond the limit of 10,000");
        }
        double words = Sizes.wordsOfDigits(Math.abs(places));
        arguments.meter().charge(Cost.DIVISION.of(x) + Steps.division(words) + Steps.gcd(Sizes.words(x) + words));
        return x instanceof Rational exact
                ? exact.toFraction().round(places, mode)
                : ((ExactReal) x).round(places, mode);
    }

    /** As in a spreadsheet, a negative step goes only with a number that is not positive. */
    private static Real toMultiple(RuleArguments arguments, RoundingMode mode) {
        Real x = arguments.number(0);
        Real step = arguments.numberOr(1, 1);
        if (step.isZero() || (step.signum() < 0 && x.signum() > 0)) {
            throw arguments.invalid("needs a step above zero");
        }
        return arguments.apply(Infix.MULTIPLY, round(arguments.apply(Infix.DIVIDE, x, step), 0, mode, arguments), step);
    }

    /** Returns an argument whose sign is at least the one given. */
    private static ExactReal atLeast(int sign, RuleArguments arguments, int index) {
        if (arguments.number(index).signum() < sign) {
            throw arguments.invalid(sign == 0 ? "needs a number that is not negative" : "needs a number above zero");
        }
        return DigitsMode.toExactReal(arguments.number(index));
    }
}
