package org.numtower.kernel.powers;

import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;

/** The thresholds of this package. */
public final class PowersCrossovers {
    private PowersCrossovers() {}

    public static List<Crossover> all() {
        return List.of(
                new Crossover("Powers.MONTGOMERY_THRESHOLD", Powers.MONTGOMERY_THRESHOLD, PowersCrossovers::modPow));
    }

    private static Race modPow(int n) {
        long[] modulus = natural(n, 0);
        modulus[0] |= 1;
        long[] base = natural(n - 1, 1);
        long[] exponent = natural(8, 2);
        return new Race(
                () -> Powers.modPowByBigInteger(base, exponent, modulus),
                () -> Powers.modPowByWindows(base, exponent, modulus));
    }
}
