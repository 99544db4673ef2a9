package org.numtower.statistics;

import static org.numtower.ieee.DoubleParts.STORED_BITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.ieee.DoubleParts;
import org.numtower.kernel.work.Cancellation;
import org.numtower.real.ExactReal;

/**
 * The weighted, harmonic and geometric means.
 *
 * <p>The exact sum of a million reciprocals, or the exact product of a million doubles, has fifty million bits. So a
 * mean of doubles is first bounded to about 100 bits, in one pass. Only if the two bounds round to different doubles is
 * it worked out exactly.
 */
final class Means {
    /** Each estimate below is within a factor of 1 + 2^-96 of the truth. */
    private static final Fraction ERROR = Superaccumulator.dyadic(Int.ONE, -96);

    /** The binary places of a quotient's second part. */
    private static final int TAIL_PLACES = 50;

    /** Cutting a product to this length loses less than 2^-111 of it for each factor, and so of its root. */
    private static final int PRODUCT_BITS = 112;

    private Means() {}

    static Fraction weighted(List<Rational> data, List<Rational> weights) {
        Columns.requireSameLength(data.size(), weights.size());
        return PowerSums.quotient(Fraction.dot(data, weights), totalWeight(Fraction.sum(weights)));
    }

    static double weighted(double[] data, double[] weights) {
        Columns.requireSameLength(data.length, weights.length);
        ExactSum products = new ExactSum();
        for (int i = 0; i < data.length; i++) {
            products.addProduct(data[i], weights[i]);
        }
        ExactSum total = ExactSum.of(weights);
        if (!total.isFinite()) {
            return Double.NaN;
        }
        Fraction weight = totalWeight(total.toFraction());
        return products.isFinite()
                ? products.toFraction().divide(weight).doubleValue()
                : products.doubleValue() * weight.signum();
    }

    static Fraction harmonic(List<Rational> data, List<Rational> weights) {
        Columns.requireSameLength(data.size(), weights.size());
        Columns.require(data.size(), 1, "a mean");
        requireNoNegative(data, "harmonic");
        requireNoNegative(weights, "harmonic");
        Fraction total = totalWeight(Fraction.sum(weights));
        List<Rational> reciprocals = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            if (data.get(i).isZero() && !weights.get(i).isZero()) {
                return Fraction.ZERO;
            }
            reciprocals.add(
                    data.get(i).isZero() ? Int.ZERO : data.get(i).toFraction().reciprocal());
        }
        return PowerSums.quotient(total, Fraction.dot(reciprocals, weights));
    }

    static double harmonic(double[] data, double[] weights) {
        Columns.requireSameLength(data.length, weights.length);
        Columns.require(data.length, 1, "a mean");
        requireNoNegative(data, "harmonic");
        requireNoNegative(weights, "harmonic");
        ExactSum total = ExactSum.of(weights);
        if (!total.isFinite() || Columns.hasNaN(data)) {
            return Double.NaN;
        }
        Fraction weight = totalWeight(total.toFraction());
        Superaccumulator estimate = new Superaccumulator();
        for (int i = 0; i < data.length; i++) {
            if (counts(data[i], weights[i])) {
                if (data[i] == 0) {
                    return 0;
                }
                addQuotient(estimate, weights[i], data[i]);
            }
        }
        Fraction reciprocals = estimate.toFraction();
        if (reciprocals.isZero()) {
            return Double.POSITIVE_INFINITY;
        }
        double mean = commonRounding(ExactReal.of(weight.divide(reciprocals)));
        return Double.isNaN(mean) ? weight.divide(exactQuotients(weights, data)).doubleValue() : mean;
    }

    /** An infinite value adds nothing to the sum of reciprocals, and nor does one of no weight. */
    private static boolean counts(double value, double weight) {
        return weight != 0 && Double.isFinite(value);
    }

    /** Adds {@code a / b}, for positive doubles, with a relative error below 2^-99. */
    private static void addQuotient(Superaccumulator sum, double a, double b) {
        long top = normalized(a);
        long bottom = normalized(b);
        // top / bottom is between 1/2 and 2. The head is within 2 of that times 2^52, so what it leaves is below
        // 2^54 in magnitude, and the low words of the two products give it. The tail is within 2 of its true value.
        long head = (long) ((double) top / (double) bottom * (double) (1L << STORED_BITS));
        long rest = (top << STORED_BITS) - head * bottom;
        long tail = (long) ((double) rest / (double) bottom * (double) (1L << TAIL_PLACES));
        int exponent = DoubleParts.order(a) - DoubleParts.order(b) - STORED_BITS;
        sum.add(head, exponent);
        sum.add(tail, exponent - TAIL_PLACES);
    }

    /** Returns the significand of a double that is not zero, shifted to have exactly 53 bits. */
    private static long normalized(double value) {
        long significand = DoubleParts.significand(value);
        return significand << (Long.numberOfLeadingZeros(significand) - (Long.SIZE - Superaccumulator.TERM_BITS));
    }

    private static Fraction exactQuotients(double[] weights, double[] data) {
        List<Fraction> quotients = new ArrayList<>();
        for (int i = 0; i < data.length; i++) {
            if (counts(data[i], weights[i])) {
                quotients.add(Fraction.from(weights[i]).divide(Fraction.from(data[i])));
            }
        }
        return Fraction.sum(quotients);
    }

    static ExactReal geometric(List<Rational> data) {
        Columns.require(data.size(), 1, "a mean");
        requireNoNegative(data, "geometric");
        return ExactReal.of(Fraction.product(data)).root(data.size());
    }

    static double geometric(double[] data) {
        Columns.require(data.length, 1, "a mean");
        requireNoNegative(data, "geometric");
        // Zeros, infinities and NaN settle the mean by themselves, as they do the product.
        double special = 1;
        Int product = Int.ONE;
        long exponent = 0;
        for (double value : data) {
            if (value == 0 || !Double.isFinite(value)) {
                special *= Math.abs(value);
            } else {
                product = product.multiply(DoubleParts.significand(value));
                int cut = Math.max(product.bitLength() - PRODUCT_BITS, 0);
                product = product.shiftRight(cut);
                exponent += cut + DoubleParts.exponent(value);
            }
        }
        if (special != 1) {
            return special;
        }
        Cancellation.check();
        ExactReal logarithm =
                ExactReal.of(product).log().add(ExactReal.of(2).log().multiply(exponent));
        double mean = commonRounding(logarithm.divide(data.length).exp());
        return Double.isNaN(mean) ? geometric(Columns.exact(data)).doubleValue() : mean;
    }

    /** Returns the double to which everything within the error of an estimate rounds, or NaN if there is none. */
    private static double commonRounding(ExactReal estimate) {
        double below = estimate.multiply(Fraction.ONE.subtract(ERROR)).doubleValue();
        return below == estimate.multiply(Fraction.ONE.add(ERROR)).doubleValue() ? below : Double.NaN;
    }

    private static Fraction totalWeight(Fraction total) {
        if (total.isZero()) {
            throw new DomainException("the weights of a mean must not add up to zero");
        }
        return total;
    }

    private static void requireNoNegative(List<Rational> values, String kind) {
        if (values.stream().anyMatch(value -> value.signum() < 0)) {
            throw negative(kind);
        }
    }

    private static void requireNoNegative(double[] values, String kind) {
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            throw negative(kind);
        }
    }

    private static DomainException negative(String kind) {
        return new DomainException("a " + kind + " mean takes no negative value");
    }
}
