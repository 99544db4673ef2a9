package org.numtower;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.numtower.decimal.DecimalOrder;

/** Exact equality and order between numbers of any two types. NaN equals itself and sorts last. */
final class Comparison {
    private Comparison() {}

    /**
     * {@code Comparable}, for a class whose values equal those of other classes. If such a class named
     * {@code Comparable} itself, {@code HashMap} would search a crowded bin by its order, and pass over an equal key of
     * another class.
     */
    @SuppressWarnings("ComparableType") // T is the class that implements it.
    interface AmongAllTypes<T> extends Comparable<T> {}

    static boolean equal(Numeric number, @Nullable Object object) {
        if (!(object instanceof Numeric other)) {
            return false;
        }
        Level level = Level.of(number);
        Level otherLevel = Level.of(other);
        if (level.hasOrder() && otherLevel.hasOrder()) {
            return compare(number, other) == 0;
        } else if (level == Level.NONE || otherLevel == Level.NONE) {
            return number == object; // Nothing is known of a bare Numeric's value.
        }
        return compare(imag(number), imag(other)) == 0 && compare(real(number), real(other)) == 0;
    }

    /** Python's {@code ==}, under which a NaN equals nothing, and a signalling one may not even be asked. */
    static boolean isEqual(Numeric left, Numeric right) {
        if (isSignaling(left)
                ? imag(right).isZero()
                : isSignaling(right) && imag(left).isZero()) {
            throw new DomainException("a signalling NaN cannot be compared");
        }
        return equal(left, right) && !hasNaN(left);
    }

    private static boolean isSignaling(Numeric number) {
        return number instanceof Decimal decimal && decimal.unpack().isSignaling();
    }

    /** Compares two numbers, each a {@link Real} or a {@link Decimal}. */
    static int compare(Numeric left, Numeric right) {
        if (Level.isBuiltIn(left) && Level.isBuiltIn(right)) {
            return compareBuiltIns(left, right);
        }
        OptionalInt answer = hasNaN(left) || hasNaN(right) ? OptionalInt.empty() : ask(left, right);
        return answer.orElseGet(() -> compareBuiltIns(Level.toBuiltIn(left), Level.toBuiltIn(right)));
    }

    /** Returns whether IEEE 754 orders the two numbers, and throws where Python refuses to say. */
    static boolean isOrdered(Numeric left, String operation, Numeric right) {
        requireOrder(left, operation, right);
        if (!hasNaN(left) && !hasNaN(right)) {
            return true;
        } else if (left instanceof Decimal || right instanceof Decimal) {
            throw new DomainException("a Decimal cannot be ordered against NaN");
        }
        return false;
    }

    static void requireOrder(Numeric left, String operation, Numeric right) {
        if (!Level.of(left).hasOrder() || !Level.of(right).hasOrder()) {
            throw Dispatch.unsupported(operation, left, right);
        }
    }

    static boolean hasNaN(Numeric number) {
        return switch (Level.of(number)) {
            case REAL -> !(number instanceof Exact) && Double.isNaN(((Real) number).doubleValue());
            case COMPLEX -> hasNaN(real(number)) || hasNaN(imag(number));
            case DECIMAL -> ((Decimal) number).isNaN();
            default -> false;
        };
    }

    /** Unlike {@link Double#compare}, takes the two zeros as equal. */
    static int compare(double left, double right) {
        return left == right ? 0 : Double.compare(left, right);
    }

    private static OptionalInt ask(Numeric left, Numeric right) {
        if (Dispatch.rightGoesFirst(left, right)) {
            return reversed(askEach(right, left));
        }
        return askEach(left, right);
    }

    private static OptionalInt askEach(Numeric first, Numeric second) {
        OptionalInt answer = askOne(first, second);
        return answer.isPresent() ? answer : reversed(askOne(second, first));
    }

    private static OptionalInt askOne(Numeric asked, Numeric other) {
        if (!(asked instanceof Real real)) {
            return OptionalInt.empty();
        } else if (other instanceof Decimal decimal && !decimal.isFinite()) {
            return OptionalInt.of(compare(real, asFloat(decimal)));
        } else if (other instanceof Decimal decimal) {
            // Comparison has no limit, so a decimal that is too long to write out is not offered to the hook.
            if (decimal.isZero() || Math.abs(decimal.impliedZeros()) <= Limits.MAX_DECIMAL_EXPONENT) {
                return real.tryCompare(decimal.toFraction());
            }
            return real instanceof Exact && !(real instanceof Rational)
                    ? OptionalInt.of(compareRoughly(real, decimal))
                    : OptionalInt.empty();
        }
        return real.tryCompare((Real) other);
    }

    /** An exact real is more than its double, which therefore settles the order only if it differs from the other's. */
    private static int compareRoughly(Real exact, Decimal decimal) {
        int order = compare(exact.doubleValue(), decimal.doubleValue());
        if (order == 0) {
            order = Integer.compare(exact.signum(), decimal.signum());
        }
        if (order == 0) {
            throw new LimitException("the order needs a decimal's exponent to be within the limit of 1,000,000");
        }
        return order;
    }

    private static OptionalInt reversed(OptionalInt answer) {
        return answer.isPresent() ? OptionalInt.of(-Integer.signum(answer.getAsInt())) : answer;
    }

    private static int compareBuiltIns(Numeric left, Numeric right) {
        if (right instanceof Float64 value) {
            return compareWithDouble(left, value.doubleValue());
        } else if (left instanceof Float64 value) {
            return -compareWithDouble(right, value.doubleValue());
        } else if (left instanceof Decimal a) {
            return right instanceof Decimal b ? a.compareTo(b) : compareDecimal(a, (Rational) right);
        } else if (right instanceof Decimal b) {
            return -compareDecimal(b, (Rational) left);
        } else if (left instanceof Int a && right instanceof Int b) {
            return a.compareTo(b);
        }
        return ((Rational) left).toFraction().compareTo(((Rational) right).toFraction());
    }

    private static int compareWithDouble(Numeric left, double right) {
        if (left instanceof Float64 value) {
            return compare(value.doubleValue(), right);
        } else if (left instanceof Decimal decimal && !decimal.isFinite()) {
            return compareWithDouble(asFloat(decimal), right);
        } else if (!Double.isFinite(right)) {
            return right < 0 ? 1 : -1;
        } else if (left instanceof Decimal decimal) {
            return compareDecimal(decimal, Fraction.from(right));
        }
        // Correct rounding never carries a value past a double, so only a draw needs the exact values.
        Rational rational = (Rational) left;
        int order = compare(rational.doubleValue(), right);
        return order != 0 ? order : rational.toFraction().compareTo(Fraction.from(right));
    }

    private static int compareDecimal(Decimal left, Rational right) {
        if (!left.isFinite()) {
            return left.isSigned() && !left.isNaN() ? -1 : 1;
        } else if (left.signum() != right.signum() || left.isZero()) {
            return Integer.compare(left.signum(), right.signum());
        }
        long[] numerator = right.numerator().magnitude();
        return left.signum()
                * DecimalOrder.compareMagnitude(
                        left.unpack(), numerator, right.denominator().magnitude());
    }

    /** Returns the float that stands for a decimal that is not finite. */
    private static Float64 asFloat(Decimal special) {
        return Float64.of(special.isNaN() ? Double.NaN : special.doubleValue());
    }

    private static Numeric real(Numeric number) {
        return number instanceof Complex complex ? complex.real() : number;
    }

    private static Numeric imag(Numeric number) {
        return number instanceof Complex complex ? complex.imag() : Int.ZERO;
    }
}
