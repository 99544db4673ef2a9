package org.numtower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.numtower.kernel.work.Cancellation;

/**
 * Splits a whole number of units in proportion to some weights, by the method of largest remainders.
 *
 * <p>The total of the weights may be as long as all of them together, and so may each remainder. Only a remainder's
 * leading bits are kept, so that memory grows with the number of weights and not with its square.
 */
final class Allocation {
    private static final int KEPT_BITS = 30;

    private Allocation() {}

    /** A weight, the whole units of its share, and the leading bits of the fraction of a unit that is left over. */
    private record Share(int index, Fraction weight, Int units, long leadingBits) {}

    /**
     * Returns parts that add up to a number that is not negative. Each share is rounded down, and the units that are
     * left go to the shares that lost most, the earlier of equals first.
     */
    static List<Int> split(Int units, List<Fraction> weights) {
        if (weights.stream().anyMatch(weight -> weight.signum() < 0)
                || weights.stream().allMatch(Fraction::isZero)) {
            throw new DomainException("one weight at least must be positive, and none negative");
        }
        Fraction rate = Fraction.of(units).divide(Fraction.sum(weights));
        Int scaledNumerator = rate.numerator().shiftLeft(KEPT_BITS);
        List<Share> shares = new ArrayList<>(weights.size());
        Int left = units;
        for (Fraction weight : weights) {
            Cancellation.check();
            Int scaled = scaledNumerator
                    .multiply(weight.numerator())
                    .floorDivide(rate.denominator().multiply(weight.denominator()));
            Int whole = scaled.shiftRight(KEPT_BITS);
            shares.add(new Share(shares.size(), weight, whole, scaled.longValue() & ((1L << KEPT_BITS) - 1)));
            left = left.subtract(whole);
        }
        shares.sort(Comparator.comparingLong(Share::leadingBits)
                .thenComparing((a, b) -> compareRemainders(a, b, rate))
                .reversed());
        Int[] parts = new Int[shares.size()];
        for (int rank = 0; rank < parts.length; rank++) {
            Share share = shares.get(rank);
            parts[share.index] = rank < left.longValue() ? share.units.add(1) : share.units;
        }
        return List.of(parts);
    }

    // A remainder is rate * weight - units.
    private static int compareRemainders(Share a, Share b, Fraction rate) {
        Cancellation.check();
        return rate.multiply(a.weight.subtract(b.weight)).compareTo(Fraction.of(a.units.subtract(b.units)));
    }
}
