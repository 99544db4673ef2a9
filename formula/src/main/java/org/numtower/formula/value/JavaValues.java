package org.numtower.formula.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Integral;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** Carries values between a Java program and the language, within the limits and the budget. */
public final class JavaValues {
    private JavaValues() {}

    /** Takes a number of the JDK or the tower, a boolean, a string or a list of any of these. */
    public static Object fromJava(@Nullable Object value, Arithmetic arithmetic) {
        return fromJava(value, arithmetic, 1);
    }

    /** Gives a number, a boolean, a string, or for anything iterable a list of any of these. */
    public static Object toJava(Object value, Arithmetic arithmetic) {
        if (value instanceof Numeric || value instanceof Boolean || value instanceof String) {
            return arithmetic.simplify(value);
        } else if (value instanceof Sequence || value instanceof Range || value instanceof Items) {
            return toJavaList(value, arithmetic);
        }
        throw Errors.expected("a number, a truth value, a string or a list", value);
    }

    /** Copies an iterable. A list that is in it many times is copied, and charged, as often. */
    public static List<Object> toJavaList(Object iterable, Arithmetic arithmetic) {
        Meter meter = arithmetic.meter();
        meter.charge(Steps.CALL);
        List<Object> items = Items.of(iterable, meter).toList();
        items.replaceAll(item -> toJava(item, arithmetic));
        return Collections.unmodifiableList(items);
    }

    private static Object fromJava(@Nullable Object value, Arithmetic arithmetic, int level) {
        Meter meter = arithmetic.meter();
        meter.charge(Steps.ITEM);
        if (value instanceof BigDecimal decimal) {
            return arithmetic.settle(toRational(decimal, arithmetic));
        } else if (value instanceof Numeric || value instanceof Number) {
            Numeric number = builtIn(value instanceof Numeric own ? own : Numeric.from((Number) value));
            meter.charge(Cost.LINEAR, number);
            return arithmetic.settle(number);
        } else if (value instanceof String text) {
            meter.reserve(Strings.length(text));
            return text;
        } else if (value instanceof Boolean) {
            return value;
        } else if (value instanceof List<?> list) {
            Nesting.check(level);
            meter.charge(Steps.CALL);
            List<Object> items = new ArrayList<>(meter.reserve(list.size()));
            for (Object item : list) {
                items.add(fromJava(item, arithmetic, level + 1));
            }
            return Sequence.list(items);
        }
        throw unusable(value);
    }

    private static Rational toRational(BigDecimal value, Arithmetic arithmetic) {
        WordRegister register = new WordRegister();
        register.load(value);
        if (!register.isSpoiled()) {
            return register.value();
        } else if (value.signum() != 0) {
            double words = Steps.words(value.unscaledValue().bitLength());
            double powerWords = Sizes.wordsOfDigits(Math.abs((double) value.scale()));
            arithmetic.meter().charge(Steps.radix(powerWords) + Steps.ofFractions(words, powerWords));
        }
        return Fraction.from(value);
    }

    /** The language has no type for a class of the caller's, but a rational loses nothing in another class. */
    private static Numeric builtIn(Numeric number) {
        if (number instanceof Integral whole) {
            return whole.toInt();
        } else if (number instanceof Rational ratio) {
            return ratio.toFraction();
        } else if (number instanceof Float64
                || number instanceof Complex128
                || number instanceof Decimal
                || number instanceof ExactReal) {
            return number;
        }
        throw unusable(number);
    }

    private static CalculatorException unusable(@Nullable Object value) {
        return ErrorKind.TYPE.error("a formula cannot use "
                + (value == null ? "null" : "a " + value.getClass().getName())
                + "; it takes numbers, booleans, strings and lists");
    }
}
