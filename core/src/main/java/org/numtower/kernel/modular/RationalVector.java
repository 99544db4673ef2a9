package org.numtower.kernel.modular;

import java.util.Arrays;
import java.util.function.Function;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Fractions in lowest terms, with positive denominators. */
public record RationalVector(IntegerVector numerators, IntegerVector denominators) {
    /** Limbs in a denominator from which a product modulo it is much cheaper than a gcd with it. */
    private static final int SHARED_GCD_THRESHOLD = 3;

    /** Returns some integers over one denominator, each in lowest terms. */
    static RationalVector of(IntegerVector numerators, long[] denominator) {
        int n = numerators.length();
        long[] shared = denominator.length < SHARED_GCD_THRESHOLD ? denominator : sharedPart(numerators, denominator);
        RationalVector reduced = new RationalVector(new IntegerVector(n), new IntegerVector(n));
        for (int i = 0; i < n; i++) {
            long[] top = numerators.magnitude(i);
            long[] bottom = top.length == 0 ? Naturals.ONE : denominator;
            if (top.length > 0 && !Arrays.equals(shared, Naturals.ONE)) {
                Metering.charge(Steps.ofFractions(top.length + denominator.length, shared.length));
                long[] common = Gcd.of(top, shared);
                if (!Arrays.equals(common, Naturals.ONE)) {
                    top = ExactDivision.divide(top, common);
                    bottom = ExactDivision.divide(bottom, common);
                }
            }
            reduced.numerators.set(i, numerators.signum(i), top);
            reduced.denominators.set(i, 1, bottom);
        }
        return reduced;
    }

    // Whatever a numerator has in common with the denominator, the product of the numerators has too. That is seldom
    // more than a few small primes, so one long gcd leaves only short ones.
    private static long[] sharedPart(IntegerVector numerators, long[] denominator) {
        int length = denominator.length;
        Function<long[], Division.Result> byDenominator = Division.repeatedlyBy(denominator, length + 1);
        long[] product = Naturals.ONE;
        for (int i = 0; i < numerators.length() && product.length > 0; i++) {
            if (numerators.signum(i) != 0) {
                long[] numerator = numerators.magnitude(i);
                Metering.charge(4 * Steps.product(numerator.length, length));
                product = byDenominator
                        .apply(Multiplication.multiply(product, numerator))
                        .remainder();
            }
        }
        Metering.charge(Steps.gcd(length));
        return Gcd.of(product, denominator);
    }

    /** Returns the longest of the denominators, or 1 if there are none. */
    long[] longestDenominator() {
        long[] longest = Naturals.ONE;
        for (int i = 0; i < denominators.length(); i++) {
            if (denominators.bitLength(i) > Naturals.bitLength(longest)) {
                longest = denominators.magnitude(i);
            }
        }
        return longest;
    }
}
