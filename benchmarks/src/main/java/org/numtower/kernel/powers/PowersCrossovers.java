package org.numtower.kernel.powers;

import static org.numtower.kernel.Crossover.natural;

import java.util.List;
import org.numtower.kernel.Crossover;
import org.numtower.kernel.Crossover.Race;
import org.numtower.kernel.vector.VectorKernel;

/** The thresholds of this package. */
public final class PowersCrossovers {
    private PowersCrossovers() {}

    /** Returns none for the vector kernel, whose Montgomery products serve for as long as its columns hold them. */
    public static List<Crossover> all() {
        return VectorKernel.isReady()
                ? List.of()
                : List.of(new Crossover(
                        "ModularExponentiation.DIVISION_THRESHOLD",
                        ModularExponentiation.DIVISION_THRESHOLD.get(),
                        n -> race(n, ModularExponentiation::byBigInteger, ModularExponentiation::byDivision)));
    }

    public static List<Crossover> ofVectors() {
        return List.of(new Crossover(
                "ModularExponentiation.VECTOR_THRESHOLD",
                ModularExponentiation.VECTOR_THRESHOLD.get(),
                n -> race(n, ModularExponentiation::byBigInteger, ModularExponentiation::byVectors)));
    }

    private interface Method {
        long[] power(long[] base, long[] exponent, long[] modulus);
    }

    private static Race race(int n, Method below, Method above) {
        long[] modulus = natural(n, 0);
        modulus[0] |= 1;
        long[] base = natural(n - 1, 1);
        long[] exponent = natural(8, 2);
        return new Race(() -> below.power(base, exponent, modulus), () -> above.power(base, exponent, modulus));
    }
}
