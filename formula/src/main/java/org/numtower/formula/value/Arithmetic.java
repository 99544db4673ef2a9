package org.numtower.formula.value;

import java.util.List;
import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.DivMod;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.UnsupportedOperandException;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Relation;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/**
 * The operators, by Python's rules, which each other mode's subclass amends. The library does the numbers; this adds
 * bools, sequences and the limits.
 */
public class Arithmetic {
    /** What belongs to a run of lines, and outlasts a change of its mode. */
    public record State(DigitLimit digits, Meter meter, Decimals decimals, DigitsMode digitsMode) {
        public State(DigitLimit digits, Meter meter) {
            this(digits, meter, new Decimals(meter), new DigitsMode());
        }
    }

    private static final int HARMLESS_BITS = 46;

    private final DigitLimit digits;
    private final Meter meter;
    private final Decimals decimals;
    private final DigitsMode digitsMode;

    public Arithmetic(State state) {
        this.digits = state.digits();
        this.meter = state.meter();
        this.decimals = state.decimals();
        this.digitsMode = state.digitsMode();
    }

    public Meter meter() {
        return meter;
    }

    public Decimals decimals() {
        return decimals;
    }

    public DigitsMode digitsMode() {
        return digitsMode;
    }

    public DigitLimit digits() {
        return digits;
    }

    /** Checks a new value against the limit on digits. */
    public Object settle(Object value) {
        if (value instanceof Rational number) {
            digits.check(number);
        }
        return value;
    }

    /** Tells whether a whole fraction is an integer. If so, what takes one of the two types must take the other. */
    public boolean mergesRationals() {
        return false;
    }

    /** Returns the argument of a function on floats. Python makes it a float first. */
    public Real toFloatOperand(Object value) {
        return Float64.of(Values.toDouble(value));
    }

    /** Tells whether an exact number is rounded only once on its way to a result or to text, and not to a float first. */
    public boolean roundsOnce() {
        return false;
    }

    /** Returns the number whose own {@code format} gives this one's text for a spec. */
    public final Numeric toFormatOperand(Numeric number, String spec) {
        // Python takes an integer through a float for these types. A short one comes to no harm, even as a percentage.
        boolean losesDigits = number instanceof Int whole && whole.bitLength() > HARMLESS_BITS && isFloatFormat(spec);
        return losesDigits && (roundsOnce() || digitsMode.isOn()) ? DigitsMode.toExactReal(number) : number;
    }

    /** Tells whether a format spec ends in one of the types of a float. */
    public static boolean isFloatFormat(String spec) {
        return !spec.isEmpty() && "eEfFgG%".indexOf(spec.charAt(spec.length() - 1)) >= 0;
    }

    /** Returns the rational that an exact real is known to be, if that is within the limit, and any other value as it is. */
    public Object simplify(Object value) {
        Object simple = DigitsMode.simplified(value);
        return simple == value || !digits.allows((Rational) simple) ? value : settle(simple);
    }

    /**
     * Returns the value that one of a program's numbers has in this mode.
     *
     * @param isSingle whether it was a {@code float} of Java's, and not a {@code double}
     */
    Numeric adopt(Numeric number, boolean isSingle, Origin origin) {
        return number;
    }

    /** Returns a {@code TypeError} for a value that is not what was expected. */
    public CalculatorException expected(String what, Object actual) {
        return Errors.expected(what, actual);
    }

    /** Tells whether a comparison is likely to have been decided by the rounding of a float. */
    public boolean mayMislead(Relation relation, Object left, Object right) {
        return false;
    }

    /** Returns the comparisons that go with these operators. */
    public Comparisons newComparisons() {
        return new Comparisons(this);
    }

    /** Returns Python's {@code bool}, which for some values is work to be charged. */
    public boolean isTrue(Object value) {
        meter.charge(Cost.LINEAR, value);
        return Values.isTrue(value);
    }

    /** Starts a loop over a value. */
    public Items items(Object iterable) {
        return Items.of(iterable, meter);
    }

    /** Returns {@code container[subscript]}. */
    public Object item(Object container, Object subscript) {
        return Subscripts.item(container, subscript, meter);
    }

    public Object apply(Prefix operator, Object operand) {
        meter.charge(Cost.LINEAR, operand);
        Object value = Values.widened(operator == Prefix.INVERT ? simplify(operand) : operand);
        if (operator == Prefix.INVERT && value instanceof Int integer) {
            return settle(integer.not());
        } else if (operator != Prefix.INVERT && value instanceof Complex number) {
            return operator == Prefix.MINUS ? number.negate() : number;
        } else if (operator != Prefix.INVERT && value instanceof Decimal number) {
            return decimals.apply(operator, number);
        }
        throw ErrorKind.TYPE.error("bad operand type for unary " + operator.symbol() + ": " + Type.quotedName(operand)
                + None.cause(operand));
    }

    public Object apply(Infix operator, Object left, Object right) {
        if (!(Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b)) {
            return applyToOthers(operator, simplify(left), simplify(right));
        }
        boolean isBitwise = operator == Infix.AND || operator == Infix.OR || operator == Infix.XOR;
        // The operators on bits, and Decimals, take an exact real only if it is whole.
        boolean needsWhole =
                isBitwise || operator == Infix.SHIFT_LEFT || operator == Infix.SHIFT_RIGHT || hasDecimal(a, b);
        Numeric result;
        try {
            result = needsWhole
                    ? applyToNumbers(operator, (Numeric) simplify(a), (Numeric) simplify(b))
                    : applyToNumbers(operator, a, b);
        } catch (UnsupportedOperandException e) {
            throw unsupported(operator.symbol(), left, right);
        }
        return isBitwise && left instanceof Boolean && right instanceof Boolean ? !result.isZero() : settle(result);
    }

    public Sequence divMod(Object left, Object right) {
        if (!(Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b)) {
            throw unsupported("divmod()", left, right);
        } else if (a instanceof Rational dividend && b instanceof Rational divisor) {
            admit(Infix.FLOOR_DIVIDE, dividend, divisor);
        }
        try {
            DivMod<Numeric, Numeric> result =
                    hasDecimal(a, b) ? decimals.divMod((Numeric) simplify(a), (Numeric) simplify(b)) : a.divMod(b);
            return Sequence.pair(settle(result.quotient()), settle(result.remainder()));
        } catch (UnsupportedOperandException e) {
            throw unsupported("divmod()", left, right);
        }
    }

    public Numeric modPow(Object base, Object exponent, Object modulus) {
        Numeric b = Values.toNumber(simplify(base));
        Numeric e = Values.toNumber(simplify(exponent));
        Numeric m = Values.toNumber(simplify(modulus));
        if (meter.isCounting()) {
            double exponentBits = e instanceof Int whole ? whole.bitLength() : Long.SIZE * Sizes.expandedWords(e);
            meter.charge(Cost.DIVISION.of(b) + Steps.modularPower(exponentBits, Sizes.expandedWords(m)));
        }
        try {
            return hasDecimal(b, e) || m instanceof Decimal ? decimals.modPow(b, e, m) : b.modPow(e, m);
        } catch (UnsupportedOperandException refusal) {
            throw ErrorKind.TYPE.error("pow() with a modulus takes integers, not " + Type.quotedName(base) + ", "
                    + Type.quotedName(exponent) + " and " + Type.quotedName(modulus));
        }
    }

    /** Refuses an operation on exact numbers that would pass a limit, and else charges for it. */
    public void admit(Infix operator, Rational left, Rational right) {
        digits.checkOperation(operator, left, right);
        if (meter.isCounting()) {
            meter.charge(Cost.ofExact(operator, left, right));
        }
    }

    static boolean hasDecimal(Numeric left, Numeric right) {
        return left instanceof Decimal || right instanceof Decimal;
    }

    private Numeric applyToNumbers(Infix operator, Numeric left, Numeric right) {
        if (left instanceof Rational a && right instanceof Rational b) {
            return applyToRationals(operator, a, b);
        } else if (hasDecimal(left, right)) {
            return decimals.apply(operator, left, right);
        } else if (meter.isCounting()) {
            meter.charge(Cost.ofMixed(left, right) + (operator == Infix.POWER ? Steps.CALL : 0));
        }
        return applyToMixed(operator, left, right);
    }

    /** Tells whether a whole power is left an exact real, given the digits that it would take to write out. */
    boolean leavesAsRecipe(Rational base, double powerDigits) {
        return digitsMode.isOn() && digits.isBeyond(powerDigits);
    }

    Numeric applyToRationals(Infix operator, Rational left, Rational right) {
        if (operator == Infix.POWER
                && right.isInteger()
                && leavesAsRecipe(left, DigitLimit.digitsOfPower(left, right))) {
            meter.charge(Steps.CALL + Cost.LINEAR.of(left) + Cost.LINEAR.of(right));
            ExactReal magnitude = ExactReal.of(left.abs()).log().multiply(right).exp();
            return left.signum() < 0 && right.numerator().testBit(0) ? magnitude.negate() : magnitude;
        }
        admit(operator, left, right);
        return operator == Infix.POWER
                ? digitsMode.power(left, right)
                : operator.onNumbers().apply(left, right);
    }

    /** Takes numbers that are not both rational, of which neither is a {@code Decimal}. */
    Numeric applyToMixed(Infix operator, Numeric left, Numeric right) {
        return operator.onNumbers().apply(left, right);
    }

    private Object applyToOthers(Infix operator, Object left, Object right) {
        Object ofDates = Dates.apply(operator, left, right);
        if (ofDates != null) {
            return ofDates;
        } else if (operator == Infix.ADD) {
            if (left instanceof String && right instanceof String) {
                return Strings.join("", List.of(left, right), meter);
            } else if (left instanceof Sequence a && right instanceof Sequence b && a.isList() == b.isList()) {
                return a.concatenate(b, meter);
            }
        } else if (operator == Infix.MULTIPLY) {
            boolean countIsFirst = Values.widened(left) instanceof Int;
            Object repeated = countIsFirst ? right : left;
            if (Values.widened(countIsFirst ? left : right) instanceof Int times) {
                if (repeated instanceof String text) {
                    return Strings.repeat(text, times, meter);
                } else if (repeated instanceof Sequence sequence) {
                    return sequence.repeat(times, meter);
                }
            }
        }
        throw unsupported(operator.symbol(), left, right);
    }

    static CalculatorException unsupported(String operator, Object left, Object right) {
        return ErrorKind.TYPE.error("unsupported operand types for " + operator + ": " + Type.quotedName(left) + " and "
                + Type.quotedName(right) + None.cause(left) + None.cause(right));
    }
}
