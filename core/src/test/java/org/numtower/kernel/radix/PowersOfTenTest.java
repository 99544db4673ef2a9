package org.numtower.kernel.radix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.limbs.Naturals;

class PowersOfTenTest {
    @Test
    void exponentsThatShareASlotKeepTheirOwnPowers() {
        for (int pass = 0; pass < 2; pass++) {
            for (int exponent = 0; exponent < 1200; exponent++) {
                assertEquals(
                        BigInteger.TEN.pow(exponent),
                        Naturals.toBigInteger(PowersOfTen.of(exponent)),
                        "10^" + exponent);
            }
        }
    }
}
