package org.numtower.decimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Cancellation;

/** Splits an amount by the method of largest remainders. */
public final class Allocation {
    private Allocation() {}

    /**
     * Returns parts with the amount's exponent that add up to it, for weights that are not all zero. Each share is
     * rounded down, and the units that are left go to the shares that lost most, the earlier of equals first.
     */
    public static List<UnpackedDecimal> split(UnpackedDecimal amount, List<long[]> weights) {
        long[] total = weights.stream().reduce(Naturals.ZERO, Naturals::add);
        long[] left = amount.coefficient();
        List<Division.Result> shares = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        for (long[] weight : weights) {
            Cancellation.check();
            Division.Result share = Division.divide(Multiplication.multiply(amount.coefficient(), weight), total);
            left = Naturals.subtract(left, share.quotient());
            order.add(shares.size());
            shares.add(share);
        }
        order.sort(Comparator.comparing(index -> shares.get(index).remainder(), (a, b) -> Naturals.compare(b, a)));
        UnpackedDecimal[] parts = new UnpackedDecimal[shares.size()];
        for (int rank = 0; rank < parts.length; rank++) {
            long[] units = shares.get(order.get(rank)).quotient();
            long[] part = rank < Naturals.lowWord(left) ? Naturals.add(units, Naturals.ONE) : units;
            parts[order.get(rank)] = UnpackedDecimal.of(amount.negative, part, amount.exponent);
        }
        return List.of(parts);
    }
}
