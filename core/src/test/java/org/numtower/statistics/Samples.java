package org.numtower.statistics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.numtower.Fraction;

/** Columns of doubles that are hard to add, and naive exact answers for them. */
final class Samples {
    private Samples() {}

    /** Returns finite values of one of several kinds. */
    static double[] column(Random random, int length) {
        double scale = Math.scalb(1.0, random.nextInt(-1074, 1000));
        List<DoubleSupplier> kinds = List.of(
                () -> random.nextInt(100_000) / 100.0,
                random::nextGaussian,
                () -> 1e9 + random.nextInt(4),
                () -> random.nextGaussian() * scale,
                () -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1080, 1024)),
                () -> random.nextInt(-3, 4) * Double.MIN_VALUE,
                () -> random.nextInt(-1, 2) * Math.nextDown(2.0) * scale,
                () -> random.nextDouble(-1, 1) * Double.MAX_VALUE);
        return DoubleStream.generate(kinds.get(random.nextInt(kinds.size())))
                .limit(length)
                .toArray();
    }

    static List<Fraction> fractions(double[] values) {
        return Arrays.stream(values).mapToObj(Fraction::from).toList();
    }

    static Fraction mean(List<Fraction> values) {
        return values.stream().reduce(Fraction.ZERO, Fraction::add).divide(values.size());
    }

    /** Returns the sum of the products of the deviations, by its definition. */
    static Fraction deviations(List<Fraction> x, List<Fraction> y) {
        Fraction meanX = mean(x);
        Fraction meanY = mean(y);
        Fraction sum = Fraction.ZERO;
        for (int i = 0; i < x.size(); i++) {
            sum = sum.add(x.get(i).subtract(meanX).multiply(y.get(i).subtract(meanY)));
        }
        return sum;
    }

    /** Tells whether a double is the nearest to a root, by powers of the midpoints on its two sides. */
    static boolean isNearestRoot(double root, Fraction power, int degree) {
        if (root == Double.POSITIVE_INFINITY) {
            return Fraction.from(Double.MAX_VALUE).pow(degree).isLessThan(power);
        }
        Fraction exact = Fraction.from(new BigDecimal(root));
        Fraction below =
                exact.add(Fraction.from(Math.max(0, Math.nextDown(root)))).divide(2);
        Fraction above = exact.add(Fraction.from(Math.ulp(root)).divide(2));
        return below.pow(degree).isAtMost(power) && power.isAtMost(above.pow(degree));
    }

    /** Deals the indices out at random to some accumulators, and merges those in a random tree. */
    static <A> A splitAndMerge(
            Random random, int length, Supplier<A> empty, ObjIntConsumer<A> add, BinaryOperator<A> merge) {
        List<A> parts = new ArrayList<>();
        for (int i = random.nextInt(8); i >= 0; i--) {
            parts.add(empty.get());
        }
        for (int i = length - 1; i >= 0; i--) {
            add.accept(parts.get(random.nextInt(parts.size())), i);
        }
        while (parts.size() > 1) {
            Collections.shuffle(parts, random);
            parts.add(merge.apply(parts.remove(0), parts.remove(0)));
        }
        return parts.get(0);
    }
}
