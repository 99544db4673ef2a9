package org.numtower;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Exact equality and order between numbers of any two types. NaN equals itself and sorts last. */
final class Comparison {
    /** Estimated binary logarithms are each within 1 of the truth, so a gap above this decides the order. */
    private static final int DECISIVE_GAP = 3;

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
        } else if (other instanceof Decimal decimal) {
            // Comparison has no limit, so a decimal that is too long to write out is not offered to the hook.
            if (BigDecimals.fitsFraction(decimal.toBigDecimal())) {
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
            return right instanceof Decimal b ? a.compareTo(b) : compareDecimal(a.toBigDecimal(), (Rational) right);
        } else if (right instanceof Decimal b) {
            return -compareDecimal(b.toBigDecimal(), (Rational) left);
        } else if (left instanceof Int a && right instanceof Int b) {
            return a.compareTo(b);
        }
        return ((Rational) left).toFraction().compareTo(((Rational) right).toFraction());
    }

    private static int compareWithDouble(Numeric left, double right) {
        if (left instanceof Float64 value) {
            return compare(value.doubleValue(), right);
        } else if (!Double.isFinite(right)) {
            return right < 0 ? 1 : -1;
        } else if (left instanceof Decimal decimal) {
            return compareDecimal(decimal.toBigDecimal(), Fraction.from(right));
        }
        // Correct rounding never carries a value past a double, so only a draw needs the exact values.
        Rational rational = (Rational) left;
        int order = compare(rational.doubleValue(), right);
        return order != 0 ? order : rational.toFraction().compareTo(Fraction.from(right));
    }

    private static int compareDecimal(BigDecimal left, Rational right) {
        if (left.signum() != right.signum() || left.signum() == 0) {
            return Integer.compare(left.signum(), right.signum());
        }
        Int unscaled = Int.of(left.unscaledValue());
        Int numerator = right.numerator();
        Int denominator = right.denominator();
        int scale = left.scale();
        double gap = BigDecimals.log2(unscaled, scale) - (numerator.bitLength() - denominator.bitLength());
        if (Math.abs(gap) > DECISIVE_GAP) {
            return gap > 0 ? left.signum() : -left.signum();
        }
        // The two are of like size, so this power is no longer than the terms that are already in memory.
        Int power = Int.powerOfTen(Math.abs(scale));
        Int cross = unscaled.multiply(denominator);
        return scale < 0 ? cross.multiply(power).compareTo(numerator) : cross.compareTo(numerator.multiply(power));
    }

    private static Numeric real(Numeric number) {
        return number instanceof Complex complex ? complex.real() : number;
    }

    private static Numeric imag(Numeric number) {
        return number instanceof Complex complex ? complex.imag() : Int.ZERO;
    }
}
