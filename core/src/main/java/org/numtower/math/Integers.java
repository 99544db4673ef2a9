package org.numtower.math;

import java.util.Locale;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.internal.TowerAccess;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** What the parts of {@link IntegerMath} share: limits, and operations that charge for themselves. */
final class Integers {
    static final TowerAccess<Int, Fraction> TOWER = TowerAccess.of(Int.ZERO);

    private Integers() {}

    static double words(Int value) {
        return Steps.words(value.bitLength());
    }

    /** Refuses a value that has too many bits for its part in a job. */
    static void checkBits(Int value, int limit, String part) {
        if (value.bitLength() > limit) {
            throw new LimitException(String.format(Locale.ROOT, "%s is past the limit of %,d bits", part, limit));
        }
    }

    static Int floorMod(Int value, Int modulus) {
        chargeDivision(value, modulus);
        return value.floorMod(modulus);
    }

    static void chargeDivision(Int dividend, Int divisor) {
        Metering.charge(3 * Steps.product(Math.max(1, words(dividend) - words(divisor)), words(divisor)));
    }

    static boolean isPrime(Int value) {
        Metering.charge(3 * Steps.modularPower(value.bitLength(), words(value)));
        return value.isProbablePrime();
    }
}
