package org.numtower.formula.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Quoting;
import org.numtower.kernel.work.Steps;

/** Business mode's operators. There are no floats, nothing is converted to another type, and errors speak of no Python. */
public final class BusinessArithmetic extends ExactArithmetic {
    /** A fraction of more digits than this is slow to reduce and to round, and an exact real is not. */
    private static final int MAX_WRITTEN_POWER = 5000;

    public BusinessArithmetic(State state) {
        super(state);
        digitsMode().banFloats();
    }

    /** Returns what kind of value this is, in a rule's words. */
    public static String describe(Object value) {
        return switch (Type.of(value)) {
            case BOOL -> "the truth value " + value;
            case STR -> "the text " + Quoting.excerpt((String) value);
            case DATE -> "the date " + value;
            case NONE -> "null";
            case RECORD -> "the record " + ((Fields) value).origin();
            case LIST, TUPLE, GENERATOR, ITERATOR -> "a list";
            case FUNCTION -> "a function";
            default ->
                value instanceof Int whole && whole.bitLength() < Long.SIZE
                        ? "the number " + whole
                        : value instanceof Numeric ? "a number" : "a record";
        };
    }

    @Override
    public CalculatorException expected(String what, Object actual) {
        return ErrorKind.TYPE.error("expected " + what + ", not " + describe(actual) + None.cause(actual));
    }

    public Real number(Object value) {
        if (value instanceof Real number) {
            return number;
        }
        throw expected("a number", value);
    }

    @Override
    Numeric adopt(Numeric number, boolean isSingle, Origin origin) {
        if (number instanceof Complex128) {
            throw ErrorKind.TYPE.error(origin + " is a complex number, which a rule cannot use");
        } else if ((number instanceof Float64 x && !x.isFinite()) || (number instanceof Decimal d && !d.isFinite())) {
            throw ErrorKind.VALUE.error(origin + " is " + number + ", which is not a finite number");
        } else if (number instanceof Float64 x) {
            meter().charge(Steps.CALL + Steps.gcd(Sizes.expandedWords(x)));
            return isSingle ? shortest((float) x.doubleValue()) : Fraction.parse(x.toString());
        } else if (number instanceof Decimal decimal) {
            meter().charge(Steps.radix(Sizes.expandedWords(decimal)) + Steps.gcd(Sizes.words(decimal)));
            return decimal.toFraction();
        }
        return number;
    }

    /** Returns the shortest decimal that reads back as a float. Before JDK 19, Java's own text is sometimes longer. */
    private Fraction shortest(float x) {
        BigDecimal exact = new BigDecimal(x);
        for (int digits = 1; ; digits++) {
            meter().charge(Steps.CALL);
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (Float.parseFloat(candidate.toString()) == x) {
                    return Fraction.from(candidate);
                }
            }
        }
    }

    @Override
    public Comparisons newComparisons() {
        return new BusinessComparisons(this);
    }

    @Override
    public boolean isTrue(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw expected("a condition that is true or false", value);
    }

    @Override
    public Items items(Object iterable) {
        if (iterable instanceof Sequence || iterable instanceof Items || iterable instanceof Instance) {
            return super.items(iterable);
        }
        throw expected("a list", iterable);
    }

    @Override
    public Object item(Object container, Object subscript) {
        if (container instanceof Fields fields) {
            if (subscript instanceof None) {
                throw expected("a key", subscript);
            }
            checkKey(fields, subscript);
            return super.item(container, subscript);
        } else if (!(Values.unnamed(container) instanceof Sequence list)) {
            throw expected("a list or a record", container);
        } else if (!(simplify(number(subscript)) instanceof Int index)) {
            throw ErrorKind.VALUE.error("a position in a list must be a whole number");
        } else if (Values.saturatedInt(index) >= list.size() || Values.saturatedInt(index) < -list.size()) {
            throw ErrorKind.INDEX.error("a list of " + list.size() + (list.size() == 1 ? " item" : " items")
                    + " has none at this position; the first is at 0");
        }
        return super.item(container, subscript);
    }

    /** Refuses to look for a key among keys of another kind, as for the number 2024 among the texts of a JSON object. */
    void checkKey(Fields fields, Object key) {
        Sequence keys = key instanceof None || fields.read(simplify(key)) != Fields.ABSENT ? null : fields.contents();
        if (keys != null && keys.size() > 0 && !BusinessComparisons.isSameKind(keys.get(0), key)) {
            throw ErrorKind.TYPE.error("cannot look up " + describe(key) + " in " + fields.origin()
                    + ", whose first key is " + describe(keys.get(0))
                    + (keys.get(0) instanceof String ? "; CONCAT(x) makes a text of a value" : ""));
        }
    }

    @Override
    public Object apply(Prefix operator, Object operand) {
        return operator == Prefix.PERCENT
                ? apply(Infix.DIVIDE, operand, Int.of(100))
                : super.apply(operator, number(operand));
    }

    @Override
    public Object apply(Infix operator, Object left, Object right) {
        if (left instanceof LocalDate || right instanceof LocalDate) {
            return applyToDate(operator, simplify(left), simplify(right));
        } else if (operator == Infix.ADD && left instanceof String && right instanceof String) {
            throw ErrorKind.TYPE.error("+ adds numbers; CONCAT(a, b) joins texts");
        }
        Real x = number(left);
        Real y = number(right);
        if (operator == Infix.MODULO && (x.signum() < 0 || y.signum() < 0)) {
            throw ErrorKind.VALUE.error(
                    "languages disagree on % with a negative number; write MOD(a, b), which has the sign of b");
        } else if (operator == Infix.POWER && x.signum() < 0 && !(simplify(y) instanceof Int)) {
            throw ErrorKind.VALUE.error("a negative number has a power only for a whole exponent");
        }
        return super.apply(operator, x, y);
    }

    /** Returns the remainder that has the sign of the divisor. */
    public Object floorMod(Object left, Object right) {
        return super.apply(Infix.MODULO, number(left), number(right));
    }

    private Object applyToDate(Infix operator, Object left, Object right) {
        Object result = Dates.apply(operator, left, right);
        if (result == null) {
            throw ErrorKind.TYPE.error("cannot work out " + describe(left) + " " + operator.symbol() + " "
                    + describe(right) + None.cause(left) + None.cause(right)
                    + "; a date takes + or - with days, and - with another date");
        }
        return result;
    }

    @Override
    boolean leavesAsRecipe(Rational base, double powerDigits) {
        return (powerDigits > MAX_WRITTEN_POWER && !base.isInteger()) || super.leavesAsRecipe(base, powerDigits);
    }
}
