package org.numtower.statistics;

import static org.numtower.ieee.DoubleParts.STORED_BITS;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.OverflowException;

/**
 * The exact sum of doubles, longs and their products. It is the same for every order and every split of the terms.
 *
 * <pre>{@code
 * double total = ExactSum.of(1e100, 1, -1e100).doubleValue();   // 1.0
 * ExactSum sum = stream.parallel().collect(ExactSum::new, ExactSum::add, ExactSum::combine);
 * }</pre>
 *
 * <p>Nothing overflows on the way. Infinities and NaN add as in IEEE 754, and the sum is -0.0 if every term is. Terms
 * of like size take about 100 bytes of memory, however many there are, and no terms take more than about 1,200.
 *
 * <p>This is an accumulator: it is mutable, and not safe for several threads to change at once.
 */
public final class ExactSum implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    // What kinds of term have come. Merging two sums joins their flags.
    private static final int NEGATIVE_ZERO = 1;
    private static final int OTHER_FINITE = 2;
    private static final int POSITIVE_INFINITY = 4;
    private static final int NEGATIVE_INFINITY = 8;
    private static final int NAN = POSITIVE_INFINITY | NEGATIVE_INFINITY;

    private static final long INFINITY_BITS = 0x7ffL << STORED_BITS;
    private static final int MIN_EXPONENT = Double.MIN_EXPONENT - STORED_BITS;

    /** The binary places in the square of the least double. */
    private static final int MAX_PLACES = -2 * MIN_EXPONENT;

    /** It is not transient, since serializers such as Kryo copy fields, and would drop it in silence. */
    @SuppressWarnings("serial")
    private final Superaccumulator finite = new Superaccumulator();

    /** The kinds of term, as flags. */
    private int seen;

    /** Makes a sum of no terms, which is 0.0. */
    public ExactSum() {}

    /**
     * {@return the sum of some doubles} A long array is added at about the speed of a plain loop.
     *
     * @param values the terms
     */
    public static ExactSum of(double... values) {
        ExactSum sum = new ExactSum();
        if (values.length >= ExponentBins.MIN_LENGTH) {
            ExponentBins.add(values, sum);
        } else {
            for (double value : values) {
                sum.add(value);
            }
        }
        return sum;
    }

    /**
     * {@return the sum of some longs, none of which is rounded to a double}
     *
     * @param values the terms
     */
    public static ExactSum of(long... values) {
        // An array is too short to overflow a sum of half words.
        long low = 0;
        long high = 0;
        for (long value : values) {
            low += value & 0xffff_ffffL;
            high += value >> Integer.SIZE;
        }
        ExactSum sum = new ExactSum();
        if (values.length > 0) {
            sum.add(low);
            sum.finite.addWord(high, Integer.SIZE);
        }
        return sum;
    }

    /**
     * {@return a collector that adds one term for each item of a stream}
     *
     * @param <T> the type of the items
     * @param term gives an item's term
     */
    public static <T> Collector<T, ?, ExactSum> collector(ToDoubleFunction<? super T> term) {
        return Collector.of(
                ExactSum::new,
                (sum, item) -> sum.add(term.applyAsDouble(item)),
                ExactSum::combine,
                Collector.Characteristics.UNORDERED);
    }

    /**
     * Adds a double.
     *
     * @param value the term
     */
    public void add(double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (isOrdinary(bits)) {
            addScaled(significand(bits), exponent(bits));
        } else {
            addSpecial(value);
        }
    }

    /**
     * Adds a long, with all of its digits.
     *
     * @param value the term
     */
    public void add(long value) {
        seen |= OTHER_FINITE;
        finite.addWord(value, 0);
    }

    /**
     * Adds the exact product of two doubles, which neither overflows nor underflows.
     *
     * @param a a factor
     * @param b a factor
     */
    public void addProduct(double a, double b) {
        long x = Double.doubleToRawLongBits(a);
        long y = Double.doubleToRawLongBits(b);
        if (isOrdinary(x) && isOrdinary(y)) {
            seen |= OTHER_FINITE;
            finite.addProduct(significand(x), significand(y), exponent(x) + exponent(y));
        } else {
            addSpecial(a * b);
        }
    }

    /**
     * Adds the exact product of two longs.
     *
     * @param a a factor
     * @param b a factor
     */
    public void addProduct(long a, long b) {
        seen |= OTHER_FINITE;
        finite.addProductOfWords(a, b);
    }

    /**
     * Adds all the terms of another sum.
     *
     * @param other a sum, which is not changed
     * @return this sum
     */
    public ExactSum combine(ExactSum other) {
        seen |= other.seen;
        finite.addAll(other.finite);
        return this;
    }

    /** {@return whether no term was infinite or NaN} A finite sum may still be too large for a double. */
    public boolean isFinite() {
        return (seen & NAN) == 0;
    }

    /** {@return the double nearest the sum} It is infinite if the sum is too large. */
    public double doubleValue() {
        return divide(1);
    }

    /**
     * {@return the exact value of the sum}
     *
     * @throws DomainException if the sum is NaN
     * @throws OverflowException if a term was infinite
     */
    public Fraction toFraction() {
        return isFinite() ? finite.toFraction() : Fraction.from(doubleValue());
    }

    /** {@return the stored form} Sums of the same terms have the same bytes, and every later release reads them. */
    public byte[] toByteArray() {
        return StoredForm.write(StoredForm.SUM, 0, this);
    }

    /**
     * {@return the sum that some bytes store}
     *
     * @param bytes what {@link #toByteArray} gave
     * @throws IllegalArgumentException if the bytes are damaged, or store something else
     */
    public static ExactSum fromByteArray(byte[] bytes) {
        return StoredForm.read(bytes, StoredForm.SUM, 1).sums()[0];
    }

    /** Returns the text of {@link #doubleValue}. */
    @Override
    public String toString() {
        return Double.toString(doubleValue());
    }

    /** Adds {@code significand * 2^exponent}, for a significand of at most 2^53 in magnitude. */
    void addScaled(long significand, int exponent) {
        seen |= OTHER_FINITE;
        finite.add(significand, exponent);
    }

    /** Returns the double nearest the sum over a positive count. */
    double divide(long count) {
        return switch (seen & NAN) {
            case NAN -> Double.NaN;
            case POSITIVE_INFINITY -> Double.POSITIVE_INFINITY;
            case NEGATIVE_INFINITY -> Double.NEGATIVE_INFINITY;
            default ->
                seen == NEGATIVE_ZERO ? -0.0 : finite.toFraction().divide(count).doubleValue();
        };
    }

    boolean isEmpty() {
        return seen == 0;
    }

    /** Tells whether there is no term but -0.0, so that another zero could still change the sign. */
    boolean hasOnlyZeros() {
        return seen <= NEGATIVE_ZERO;
    }

    /** Returns the flags that still matter, which is the state in the stored form. */
    int state() {
        return isFinite() ? Math.min(seen, OTHER_FINITE) : seen & NAN;
    }

    /** Tells whether a sum in this state is stored with its digits. */
    static boolean hasDigits(int state) {
        return state == OTHER_FINITE;
    }

    /** Rebuilds a sum from its state and, if that has digits, the value {@code numerator / 2^places}. */
    static ExactSum restore(int state, Int numerator, int places) {
        ExactSum sum = new ExactSum();
        sum.seen = state & (NAN | OTHER_FINITE | NEGATIVE_ZERO);
        if (places > MAX_PLACES) {
            throw StoredForm.damaged("a sum has more binary places than any product of doubles");
        } else if (!numerator.isZero()) {
            sum.finite.addInteger(numerator, -places);
        }
        return sum;
    }

    private void addSpecial(double value) {
        if (value == 0) {
            seen |= Double.doubleToRawLongBits(value) < 0 ? NEGATIVE_ZERO : OTHER_FINITE;
        } else {
            seen |= value > 0 ? POSITIVE_INFINITY : value < 0 ? NEGATIVE_INFINITY : NAN;
        }
    }

    // These take a double's bits apart with no branch, since its sign is often unpredictable.

    /** Tells whether the double is finite and not zero. */
    private static boolean isOrdinary(long bits) {
        return ((bits - 1) & Long.MAX_VALUE) < INFINITY_BITS - 1;
    }

    /** Returns the significand with its sign. Of the stored exponent, that leaves the leading 1 of a normal double. */
    private static long significand(long bits) {
        long sign = bits >> (Long.SIZE - 1);
        long magnitude = (bits & Long.MAX_VALUE) - ((long) (exponent(bits) - MIN_EXPONENT) << STORED_BITS);
        return (magnitude ^ sign) - sign;
    }

    /** Returns the power of two of the significand's last bit. */
    private static int exponent(long bits) {
        int biased = (int) ((bits & Long.MAX_VALUE) >>> STORED_BITS);
        return MIN_EXPONENT + Math.max(biased - 1, 0);
    }

    @Serial
    private Object writeReplace() {
        return new StoredForm(toByteArray());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForm.bypassed();
    }
}
