package org.numtower.formula.eval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.numtower.Decimal;
import org.numtower.Numeric;
import org.numtower.Real;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** Makes a formula's value into what its caller asked for. */
public abstract class Outcome<T> {
    public static final Outcome<Numeric> NUMBER = new Outcome<>() {
        @Override
        Numeric of(Object value, Frame frame) {
            if (value instanceof WordRegister word) {
                return WordRegister.valueOf(word.numerator(), word.denominator());
            } else if (value instanceof Numeric) {
                return (Numeric) frame.environment().javaValues().toJava(value);
            }
            throw frame.environment().arithmetic().expected("the formula to give a number", value);
        }
    };

    public static final Outcome<Boolean> TRUTH = new Outcome<>() {
        @Override
        Boolean of(Object value, Frame frame) {
            if (value instanceof Items) {
                return !((List<?>) ANYTHING.of(value, frame)).isEmpty();
            } else if (value instanceof Invocable
                    || value instanceof Type
                    || (value instanceof Instance && !(value instanceof Fields))) {
                throw frame.environment().arithmetic().expected("the formula to give a truth value", value);
            }
            return frame.isTrue(value instanceof None ? ANYTHING.of(value, frame) : value);
        }
    };

    public static final Outcome<Object> ANYTHING = new Outcome<>() {
        @Override
        Object of(Object value, Frame frame) {
            return value instanceof WordRegister || value instanceof Boolean
                    ? WordRegister.boxed(value)
                    : frame.environment().javaValues().toJava(value);
        }
    };

    private Outcome() {}

    /** Takes what a node gave. */
    abstract T of(Object value, Frame frame);

    /** Rounds any real number, once. */
    public static Outcome<BigDecimal> decimal(int scale, RoundingMode mode) {
        return new Outcome<>() {
            @Override
            BigDecimal of(Object value, Frame frame) {
                if (frame.register.load(value) && frame.register.round(scale, mode)) {
                    return BigDecimal.valueOf(frame.register.numerator(), scale);
                }
                Object number = WordRegister.boxed(value);
                if (!(number instanceof Real || number instanceof Decimal)) {
                    throw frame.environment().arithmetic().expected("the formula to give a real number", number);
                }
                frame.environment()
                        .meter()
                        .charge(Steps.radix(
                                Sizes.expandedWords(number) + Sizes.wordsOfDigits(Math.abs((double) scale))));
                return DigitsMode.isExactReal(number)
                        ? ((ExactReal) number).toBigDecimal(scale, mode)
                        : Values.toFraction(number).toBigDecimal(scale, mode);
            }
        };
    }
}
