package org.numtower.statistics;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import org.numtower.DomainException;
import org.numtower.real.ExactReal;

/**
 * The count, sum, mean and variance of one column of doubles or longs, taken one value at a time.
 *
 * <pre>{@code
 * Map<String, Moments> byShop = sales.stream().collect(groupingBy(Sale::shop, Moments.collector(Sale::amount)));
 * double spread = byShop.get("Oslo").stdev();
 * }</pre>
 *
 * <p>It keeps the exact sums of the values and of their squares, so each result is the exact one, rounded once, for
 * every order and every split of the data. If a value is infinite or NaN, the variance is NaN.
 *
 * <p>This is an accumulator: it is mutable, and not safe for several threads to change at once.
 */
public final class Moments implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The number of values. */
    private long count;

    /** Their sum. */
    private final ExactSum sum = new ExactSum();

    /** The sum of their squares. */
    private final ExactSum squares = new ExactSum();

    /** Makes the moments of no values. */
    public Moments() {}

    /**
     * {@return the moments of some doubles}
     *
     * @param values the column
     */
    public static Moments of(double... values) {
        Moments moments = new Moments();
        if (values.length >= 2 * ExponentBins.MIN_LENGTH) {
            moments.count = values.length;
            ExponentBins.add(values, moments.sum, moments.squares);
        } else {
            for (double value : values) {
                moments.add(value);
            }
        }
        return moments;
    }

    /**
     * {@return the moments of some longs, none of which is rounded to a double}
     *
     * @param values the column
     */
    public static Moments of(long... values) {
        Moments moments = new Moments();
        for (long value : values) {
            moments.add(value);
        }
        return moments;
    }

    /**
     * {@return a collector that takes one value from each item of a stream}
     *
     * @param <T> the type of the items
     * @param value gives an item's value
     */
    public static <T> Collector<T, ?, Moments> collector(ToDoubleFunction<? super T> value) {
        return Collector.of(
                Moments::new,
                (moments, item) -> moments.add(value.applyAsDouble(item)),
                Moments::combine,
                Collector.Characteristics.UNORDERED);
    }

    /**
     * Takes in a double.
     *
     * @param value the next value
     */
    public void add(double value) {
        count++;
        sum.add(value);
        squares.addProduct(value, value);
    }

    /**
     * Takes in a long, with all of its digits.
     *
     * @param value the next value
     */
    public void add(long value) {
        count++;
        sum.add(value);
        squares.addProduct(value, value);
    }

    /**
     * Takes in all the values of another accumulator.
     *
     * @param other an accumulator, which is not changed
     * @return this accumulator
     * @throws ArithmeticException if the count would not fit a long
     */
    public Moments combine(Moments other) {
        count = Math.addExact(count, other.count);
        sum.combine(other.sum);
        squares.combine(other.squares);
        return this;
    }

    /** {@return the number of values} */
    public long count() {
        return count;
    }

    /** {@return a copy of the sum of the values} */
    public ExactSum sum() {
        return new ExactSum().combine(sum);
    }

    /**
     * {@return the arithmetic mean}
     *
     * @throws DomainException if there is no value
     */
    public double mean() {
        Columns.require(count, 1, "a mean");
        return sum.divide(count);
    }

    /**
     * {@return the variance of a sample, whose divisor is one less than the count}
     *
     * @throws DomainException if there are fewer than two values
     */
    public double variance() {
        return lacksVariance(2) ? Double.NaN : exact().variance().doubleValue();
    }

    /**
     * {@return the variance of a whole population, whose divisor is the count}
     *
     * @throws DomainException if there is no value
     */
    public double pvariance() {
        return lacksVariance(1) ? Double.NaN : exact().pvariance().doubleValue();
    }

    /**
     * {@return the standard deviation of a sample} It is the root of the exact variance, not of a rounded one.
     *
     * @throws DomainException if there are fewer than two values
     */
    public double stdev() {
        return lacksVariance(2)
                ? Double.NaN
                : ExactReal.of(exact().variance()).sqrt().doubleValue();
    }

    /**
     * {@return the standard deviation of a whole population}
     *
     * @throws DomainException if there is no value
     */
    public double pstdev() {
        return lacksVariance(1)
                ? Double.NaN
                : ExactReal.of(exact().pvariance()).sqrt().doubleValue();
    }

    /** {@return the stored form} The same values give the same bytes, and every later release reads them. */
    public byte[] toByteArray() {
        return StoredForm.write(StoredForm.MOMENTS, count, sum, squares);
    }

    /**
     * {@return the moments that some bytes store}
     *
     * @param bytes what {@link #toByteArray} gave
     * @throws IllegalArgumentException if the bytes are damaged, or store something else
     */
    public static Moments fromByteArray(byte[] bytes) {
        StoredForm.Parts parts = StoredForm.read(bytes, StoredForm.MOMENTS, 2);
        return restore(parts.count(), parts.sums()[0], parts.sums()[1]);
    }

    /** Returns the count and the sum, as text for a log. */
    @Override
    public String toString() {
        return "Moments[count=" + count + ", sum=" + sum + "]";
    }

    /** Rebuilds moments from stored sums, and refuses those that would have a negative variance. */
    static Moments restore(long count, ExactSum sum, ExactSum squares) {
        Moments moments = new Moments();
        moments.count = count;
        moments.sum.combine(sum);
        moments.squares.combine(squares);
        boolean agree = sum.isEmpty() == (count == 0)
                && squares.isEmpty() == (count == 0)
                && sum.isFinite() == squares.isFinite()
                && (!sum.isFinite() || moments.exact().scatter().signum() >= 0);
        if (!agree) {
            throw StoredForm.damaged("no data has this count and these sums");
        }
        return moments;
    }

    ExactSum squares() {
        return squares;
    }

    boolean isFinite() {
        return sum.isFinite();
    }

    /** For finite values. */
    PowerSums exact() {
        return new PowerSums(count, sum.toFraction(), squares.toFraction());
    }

    /** Tells whether the answer is NaN. Too few values are an error, whatever they are. */
    private boolean lacksVariance(int least) {
        Columns.require(count, least, least == 1 ? "a variance" : "the variance of a sample");
        return !isFinite();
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
