package org.numtower.formula.value;

import java.util.List;
import java.util.Optional;
import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.DivMod;
import org.numtower.Fraction;
import org.numtower.Inexact;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.UnsupportedOperandException;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Dialect;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.kernel.work.Steps;

/** The operators. The library does the numbers; this adds bools, sequences, the dialect's rules and the limits. */
public final class Arithmetic {
    private final Dialect dialect;
    private final DigitLimit digits;
    private final Meter meter;
    private final Decimals decimals;
    private final DigitsMode digitsMode;

    /** Starts a run of lines. */
    public Arithmetic(Dialect dialect, DigitLimit digits, Meter meter) {
        this(dialect, digits, meter, new Decimals(meter), new DigitsMode());
    }

    private Arithmetic(Dialect dialect, DigitLimit digits, Meter meter, Decimals decimals, DigitsMode digitsMode) {
        this.dialect = dialect;
        this.digits = digits;
        this.meter = meter;
        this.decimals = decimals;
        this.digitsMode = digitsMode;
    }

    /** Goes on with the same run in another dialect. */
    public Arithmetic in(Dialect other) {
        return new Arithmetic(other, digits, meter, decimals, digitsMode);
    }

    public Dialect dialect() {
        return dialect;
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

    /** Checks a new value against the limit on digits. In exact mode, a whole fraction becomes an integer. */
    public Object settle(Object value) {
        if (value instanceof Rational number) {
            digits.check(number);
            if (dialect == Dialect.EXACT && number instanceof Fraction fraction && fraction.isInteger()) {
                return fraction.numerator();
            }
        }
        return value;
    }

    /** Returns the rational that an exact real is known to be, and any other value as it is. */
    public Object simplify(Object value) {
        return DigitsMode.isExactReal(value) ? settle(DigitsMode.simplified(value)) : value;
    }

    public Object apply(Prefix operator, Object operand) {
        meter.charge(Cost.LINEAR, operand);
        Object value = Values.widened(operator == Prefix.INVERT ? simplify(operand) : operand);
        if (operator == Prefix.NOT) {
            return !Values.isTrue(operand);
        } else if (operator == Prefix.INVERT && value instanceof Int integer) {
            return settle(integer.not());
        } else if (operator != Prefix.INVERT && value instanceof Complex number) {
            return operator == Prefix.MINUS ? number.negate() : number;
        } else if (operator != Prefix.INVERT && value instanceof Decimal number) {
            return decimals.apply(operator, number);
        }
        throw ErrorKind.TYPE.error("bad operand type for unary " + operator.symbol() + ": " + Type.quotedName(operand));
    }

    public Object apply(Infix operator, Object left, Object right) {
        if (!(Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b)) {
            return applyToSequence(operator, simplify(left), simplify(right));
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
        } else if (isWideBesideFloat(a, b) && a instanceof Real && b instanceof Real) {
            return Sequence.pair(apply(Infix.FLOOR_DIVIDE, a, b), apply(Infix.MODULO, a, b));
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
            if (operator == Infix.POWER && dialect == Dialect.EXACT) {
                return exactPower(a, b);
            }
            admit(operator, a, b);
            if (operator == Infix.DIVIDE && dialect.isRational() && a instanceof Int n && b instanceof Int d) {
                return Fraction.of(n, d);
            }
        } else if (hasDecimal(left, right)) {
            return decimals.apply(operator, left, right);
        } else if (meter.isCounting()) {
            meter.charge(Cost.ofMixed(left, right) + (operator == Infix.POWER ? Steps.CALL : 0));
        }
        if (operator == Infix.POWER && left instanceof Rational a && right instanceof Rational b) {
            return digitsMode.power(a, b);
        }
        return isWideBesideFloat(left, right)
                ? WideArithmetic.apply(operator, left, right, meter)
                : operator.onNumbers().apply(left, right);
    }

    private boolean isWideBesideFloat(Numeric left, Numeric right) {
        return dialect == Dialect.EXACT
                && (left instanceof Inexact
                        ? WideArithmetic.isWide(right)
                        : right instanceof Inexact && WideArithmetic.isWide(left));
    }

    /** The root comes first: it is no longer than the base, and it decides whether the limit on digits applies. */
    private Numeric exactPower(Rational base, Rational exponent) {
        if (!(exponent instanceof Int)) {
            meter.charge(Cost.RADIX, base);
        }
        Optional<Fraction> root = exponent instanceof Int
                ? Optional.of(base.toFraction())
                : base.toFraction().exactPow(Fraction.of(Int.ONE, exponent.denominator()));
        if (root.isEmpty()) {
            admit(Infix.POWER, base, exponent);
            boolean isFloat = !digitsMode.isOn() || base.signum() < 0;
            return isFloat && (WideArithmetic.isWide(base) || WideArithmetic.isWide(exponent))
                    ? WideArithmetic.apply(Infix.POWER, base, exponent, meter)
                    : digitsMode.power(base, exponent);
        }
        admit(Infix.POWER, root.get(), exponent.numerator());
        return root.get().pow(exponent.numerator());
    }

    private Object applyToSequence(Infix operator, Object left, Object right) {
        if (operator == Infix.ADD) {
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
                + Type.quotedName(right));
    }
}
