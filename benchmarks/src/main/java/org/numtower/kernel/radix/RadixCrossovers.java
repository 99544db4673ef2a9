package org.numtower.kernel.radix;

import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;

/** The thresholds of this package. */
public final class RadixCrossovers {
    private RadixCrossovers() {}

    public static List<Crossover> all() {
        return List.of(
                new Crossover("RadixPrinter.THRESHOLD", RadixPrinter.THRESHOLD, RadixCrossovers::print),
                new Crossover("RadixParser.THRESHOLD", RadixParser.THRESHOLD, RadixCrossovers::parse));
    }

    private static Race print(int n) {
        long[] a = natural(n, 0);
        // Decimal has its tables, and halves only what they cannot hold.
        Radix radix = Radix.of(12);
        return new Race(() -> RadixPrinter.print(a, radix, n), () -> RadixPrinter.print(a, radix, n - 1));
    }

    private static Race parse(int n) {
        Radix decimal = Radix.of(10);
        String text = "7".repeat(n * decimal.chunkDigits());
        return new Race(
                () -> RadixParser.parse(text, 0, text.length(), decimal, n),
                () -> RadixParser.parse(text, 0, text.length(), decimal, n - 1));
    }
}
