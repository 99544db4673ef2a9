package org.numtower.statistics;

import java.util.List;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Rational;
import org.numtower.real.ExactReal;

/**
 * The count, the sum and the sum of squares of a column, from which its moments follow.
 *
 * <p>These are the one-pass formulas that textbooks warn against, since they subtract two numbers that are nearly
 * equal. In exact arithmetic that loses nothing. The long operations go through {@link Fraction#dot} and
 * {@link Fraction#product}, which charge a meter.
 */
record PowerSums(long count, Fraction sum, Fraction squares) {
    static PowerSums of(List<Rational> data) {
        return new PowerSums(data.size(), Fraction.sum(data), Fraction.dot(data, data));
    }

    /** Returns the variance of a sample, whose divisor is one less than the count. */
    Fraction variance() {
        Columns.require(count, 2, "the variance of a sample");
        return scatter().divide(count).divide(count - 1);
    }

    Fraction pvariance() {
        Columns.require(count, 1, "a variance");
        return scatter().divide(count).divide(count);
    }

    /** Returns the count times the sum of the squared deviations from the mean. */
    Fraction scatter() {
        return scatter(count, sum, sum, squares);
    }

    private static Fraction scatter(long count, Fraction sumX, Fraction sumY, Fraction products) {
        return Fraction.dot(List.of(products, sumX), List.of(Fraction.of(count), sumY.negate()));
    }

    static Fraction quotient(Fraction dividend, Fraction divisor) {
        return Fraction.product(List.of(dividend, divisor.reciprocal()));
    }

    /** The sums of two columns of one length, and the sum of the products of their pairs. */
    record Pair(PowerSums x, PowerSums y, Fraction products) {
        static Pair of(List<Rational> x, List<Rational> y) {
            Columns.requireSameLength(x.size(), y.size());
            return new Pair(PowerSums.of(x), PowerSums.of(y), Fraction.dot(x, y));
        }

        Fraction covariance() {
            Columns.require(x.count, 2, "a covariance");
            return scatter().divide(x.count).divide(x.count - 1);
        }

        ExactReal correlation() {
            Columns.require(x.count, 2, "a correlation");
            Fraction spreads = Fraction.product(List.of(x.scatter(), y.scatter()));
            if (spreads.isZero()) {
                throw new DomainException("there is no correlation with a column that is constant");
            }
            Fraction scatter = scatter();
            ExactReal magnitude = ExactReal.of(Fraction.product(List.of(scatter, scatter, spreads.reciprocal())))
                    .sqrt();
            return scatter.signum() < 0 ? magnitude.negate() : magnitude;
        }

        LinearRegression<Fraction> linearRegression() {
            Columns.require(x.count, 2, "a regression");
            Fraction slope = slope(scatter(), x.scatter());
            Fraction rest = Fraction.dot(List.of(y.sum, slope), List.of(Fraction.ONE, x.sum.negate()));
            return new LinearRegression<>(slope, rest.divide(x.count));
        }

        Fraction proportionalSlope() {
            Columns.require(x.count, 2, "a regression");
            return slope(products, x.squares);
        }

        /** Returns the count times the sum of the products of the deviations from the means. */
        Fraction scatter() {
            return PowerSums.scatter(x.count, x.sum, y.sum, products);
        }

        private static Fraction slope(Fraction rise, Fraction run) {
            if (run.isZero()) {
                throw new DomainException("there is no regression on an x that is constant");
            }
            return quotient(rise, run);
        }
    }
}
