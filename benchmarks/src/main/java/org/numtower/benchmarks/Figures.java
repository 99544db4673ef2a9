package org.numtower.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the reports show them, with no more digits than the measurements bear. */
public final class Figures {
    public static final String ABSENT = "–";

    private static final String[] TIME_UNITS = {"s", "ms", "µs", "ns"};

    private Figures() {}

    public static String time(double seconds) {
        BigDecimal amount = new BigDecimal(seconds, new MathContext(3));
        int unit = 0;
        while (amount.compareTo(BigDecimal.ONE) < 0 && unit < TIME_UNITS.length - 1) {
            amount = amount.movePointRight(3);
            unit++;
        }
        return amount.toPlainString() + " " + TIME_UNITS[unit];
    }

    public static String ratio(double ratio) {
        return String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%,.0f", ratio);
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
