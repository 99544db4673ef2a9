package org.numtower.statistics;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import org.numtower.DomainException;
import org.numtower.Fraction;

/**
 * The covariance, correlation and regression line of two columns of doubles or longs, taken one pair at a time.
 *
 * <p>It keeps exact sums, so each result is the exact one, rounded once, for every order and every split of the data.
 * If a value is infinite or NaN, each result is NaN.
 *
 * <p>This is an accumulator: it is mutable, and not safe for several threads to change at once.
 */
public final class PairMoments implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The first column. */
    private final Moments xs = new Moments();

    /** The second column. */
    private final Moments ys = new Moments();

    /** The sum of the products of the pairs. */
    private final ExactSum products = new ExactSum();

    /** Makes the moments of no pairs. */
    public PairMoments() {}

    /**
     * {@return the moments of two columns of doubles}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if the lengths differ
     */
    public static PairMoments of(double[] x, double[] y) {
        Columns.requireSameLength(x.length, y.length);
        PairMoments moments = new PairMoments();
        moments.xs.combine(Moments.of(x));
        moments.ys.combine(Moments.of(y));
        for (int i = 0; i < x.length; i++) {
            moments.products.addProduct(x[i], y[i]);
        }
        return moments;
    }

    /**
     * {@return the moments of two columns of longs}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if the lengths differ
     */
    public static PairMoments of(long[] x, long[] y) {
        Columns.requireSameLength(x.length, y.length);
        PairMoments moments = new PairMoments();
        for (int i = 0; i < x.length; i++) {
            moments.add(x[i], y[i]);
        }
        return moments;
    }

    /**
     * {@return a collector that takes one pair from each item of a stream}
     *
     * @param <T> the type of the items
     * @param x gives an item's first value
     * @param y gives an item's second value
     */
    public static <T> Collector<T, ?, PairMoments> collector(
            ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
        return Collector.of(
                PairMoments::new,
                (moments, item) -> moments.add(x.applyAsDouble(item), y.applyAsDouble(item)),
                PairMoments::combine,
                Collector.Characteristics.UNORDERED);
    }

    /**
     * Takes in a pair of doubles.
     *
     * @param x the first column's value
     * @param y the second column's value
     */
    public void add(double x, double y) {
        xs.add(x);
        ys.add(y);
        products.addProduct(x, y);
    }

    /**
     * Takes in a pair of longs, with all of their digits.
     *
     * @param x the first column's value
     * @param y the second column's value
     */
    public void add(long x, long y) {
        xs.add(x);
        ys.add(y);
        products.addProduct(x, y);
    }

    /**
     * Takes in all the pairs of another accumulator.
     *
     * @param other an accumulator, which is not changed
     * @return this accumulator
     * @throws ArithmeticException if the count would not fit a long
     */
    public PairMoments combine(PairMoments other) {
        xs.combine(other.xs);
        ys.combine(other.ys);
        products.combine(other.products);
        return this;
    }

    /** {@return the number of pairs} */
    public long count() {
        return xs.count();
    }

    /** {@return a copy of the moments of the first column} */
    public Moments x() {
        return new Moments().combine(xs);
    }

    /** {@return a copy of the moments of the second column} */
    public Moments y() {
        return new Moments().combine(ys);
    }

    /**
     * {@return the covariance of a sample, whose divisor is one less than the count}
     *
     * @throws DomainException if there are fewer than two pairs
     */
    public double covariance() {
        return isNaN("a covariance") ? Double.NaN : exact().covariance().doubleValue();
    }

    /**
     * {@return Pearson's correlation coefficient, from -1 to 1}
     *
     * @throws DomainException if there are fewer than two pairs, or a column is constant
     */
    public double correlation() {
        return isNaN("a correlation") ? Double.NaN : exact().correlation().doubleValue();
    }

    /**
     * {@return the line that best gives y from x} The intercept is that of the exact slope, not of the rounded one.
     *
     * @throws DomainException if there are fewer than two pairs, or x is constant
     */
    public LinearRegression<Double> linearRegression() {
        if (isNaN("a regression")) {
            return new LinearRegression<>(Double.NaN, Double.NaN);
        }
        LinearRegression<Fraction> line = exact().linearRegression();
        return new LinearRegression<>(
                line.slope().doubleValue(), line.intercept().doubleValue());
    }

    /**
     * {@return the slope of the line through the origin that best gives y from x}
     *
     * @throws DomainException if there are fewer than two pairs, or every x is zero
     */
    public double proportionalSlope() {
        return isNaN("a regression") ? Double.NaN : exact().proportionalSlope().doubleValue();
    }

    /** {@return the stored form} The same pairs give the same bytes, and every later release reads them. */
    public byte[] toByteArray() {
        return StoredForm.write(
                StoredForm.PAIR_MOMENTS, count(), xs.sum(), xs.squares(), ys.sum(), ys.squares(), products);
    }

    /**
     * {@return the moments that some bytes store}
     *
     * @param bytes what {@link #toByteArray} gave
     * @throws IllegalArgumentException if the bytes are damaged, or store something else
     */
    public static PairMoments fromByteArray(byte[] bytes) {
        StoredForm.Parts parts = StoredForm.read(bytes, StoredForm.PAIR_MOMENTS, 5);
        ExactSum[] sums = parts.sums();
        PairMoments moments = new PairMoments();
        moments.xs.combine(Moments.restore(parts.count(), sums[0], sums[1]));
        moments.ys.combine(Moments.restore(parts.count(), sums[2], sums[3]));
        moments.products.combine(sums[4]);
        if (!moments.hasPossibleProducts()) {
            throw StoredForm.damaged("no data has this sum of products");
        }
        return moments;
    }

    /** Returns the moments of each column, as text for a log. */
    @Override
    public String toString() {
        return "PairMoments[x=" + xs + ", y=" + ys + "]";
    }

    /** For finite values. */
    PowerSums.Pair exact() {
        return new PowerSums.Pair(xs.exact(), ys.exact(), products.toFraction());
    }

    /** Tells whether the products agree with the columns, so that the correlation is from -1 to 1. */
    private boolean hasPossibleProducts() {
        boolean isFinite = xs.isFinite() && ys.isFinite();
        if (products.isEmpty() != (count() == 0) || products.isFinite() != isFinite) {
            return false;
        } else if (!isFinite) {
            return true;
        }
        PowerSums.Pair sums = exact();
        return sums.scatter()
                .pow(2)
                .isAtMost(sums.x().scatter().multiply(sums.y().scatter()));
    }

    /** Tells whether the answer is NaN. Too few pairs are an error, whatever they are. */
    private boolean isNaN(String statistic) {
        Columns.require(count(), 2, statistic);
        return !products.isFinite();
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
