package org.numtower.formula.value;

import java.util.List;
import java.util.Optional;
import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.DivMod;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.UnsupportedOperandException;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Dialect;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;

/** The operators. The library does the numbers; this adds bools, sequences, the dialect's rules and the limit. */
public final class Arithmetic {
    private final Dialect dialect;
    private final DigitLimit digits;

    public Arithmetic(Dialect dialect, DigitLimit digits) {
        this.dialect = dialect;
        this.digits = digits;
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

    public Object apply(Prefix operator, Object operand) {
        Object value = Values.widened(operand);
        if (operator == Prefix.NOT) {
            return !Values.isTrue(operand);
        } else if (operator == Prefix.INVERT && value instanceof Int integer) {
            return settle(integer.not());
        } else if (operator != Prefix.INVERT && value instanceof Complex number) {
            return operator == Prefix.MINUS ? number.negate() : number;
        } else if (operator != Prefix.INVERT && value instanceof Decimal number) {
            return operator == Prefix.MINUS ? number.negate() : number.plus();
        }
        throw ErrorKind.TYPE.error("bad operand type for unary " + operator.symbol() + ": " + Type.quotedName(operand));
    }

    public Object apply(Infix operator, Object left, Object right) {
        if (!(Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b)) {
            return applyToSequence(operator, left, right);
        }
        Numeric result;
        try {
            result = applyToNumbers(operator, a, b);
        } catch (UnsupportedOperandException e) {
            throw unsupported(operator.symbol(), left, right);
        }
        boolean isBitwise = operator == Infix.AND || operator == Infix.OR || operator == Infix.XOR;
        return isBitwise && left instanceof Boolean && right instanceof Boolean ? !result.isZero() : settle(result);
    }

    public Sequence divMod(Object left, Object right) {
        if (!(Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b)) {
            throw unsupported("divmod()", left, right);
        } else if (a instanceof Rational dividend && b instanceof Rational divisor) {
            digits.checkOperation(Infix.FLOOR_DIVIDE, dividend, divisor);
        }
        try {
            DivMod<Numeric, Numeric> result = a.divMod(b);
            return Sequence.pair(settle(result.quotient()), settle(result.remainder()));
        } catch (UnsupportedOperandException e) {
            throw unsupported("divmod()", left, right);
        }
    }

    public Numeric modPow(Object base, Object exponent, Object modulus) {
        try {
            return Values.toNumber(base).modPow(Values.toNumber(exponent), Values.toNumber(modulus));
        } catch (UnsupportedOperandException e) {
            throw ErrorKind.TYPE.error("pow() with a modulus takes integers, not " + Type.quotedName(base) + ", "
                    + Type.quotedName(exponent) + " and " + Type.quotedName(modulus));
        }
    }

    private Numeric applyToNumbers(Infix operator, Numeric left, Numeric right) {
        if (left instanceof Rational a && right instanceof Rational b) {
            if (operator == Infix.POWER && dialect == Dialect.EXACT) {
                return exactPower(a, b);
            }
            digits.checkOperation(operator, a, b);
            if (operator == Infix.DIVIDE && dialect.isRational() && a instanceof Int n && b instanceof Int d) {
                return Fraction.of(n, d);
            }
        }
        return operator.onNumbers().apply(left, right);
    }

    /** The root comes first: it is no longer than the base, and it decides whether the limit on digits applies. */
    private Numeric exactPower(Rational base, Rational exponent) {
        Optional<Fraction> root = exponent instanceof Int
                ? Optional.of(base.toFraction())
                : base.toFraction().exactPow(Fraction.of(Int.ONE, exponent.denominator()));
        if (root.isEmpty()) {
            return base.pow(exponent);
        }
        digits.checkOperation(Infix.POWER, root.get(), exponent.numerator());
        return root.get().pow(exponent.numerator());
    }

    private static Object applyToSequence(Infix operator, Object left, Object right) {
        if (operator == Infix.ADD) {
            if (left instanceof String && right instanceof String) {
                return Strings.join("", List.of(left, right));
            } else if (left instanceof Sequence a && right instanceof Sequence b && a.isList() == b.isList()) {
                return a.concatenate(b);
            }
        } else if (operator == Infix.MULTIPLY) {
            boolean countIsFirst = Values.widened(left) instanceof Int;
            Object repeated = countIsFirst ? right : left;
            if (Values.widened(countIsFirst ? left : right) instanceof Int times) {
                if (repeated instanceof String text) {
                    return Strings.repeat(text, times);
                } else if (repeated instanceof Sequence sequence) {
                    return sequence.repeat(times);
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
