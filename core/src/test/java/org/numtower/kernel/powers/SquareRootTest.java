package org.numtower.kernel.powers;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;

class SquareRootTest {
    @Test
    void allNumbersBetweenTwoSquaresHaveTheLowerRoot() {
        Random random = new Random(11);
        for (int bits = 1; bits < 5 * SquareRoot.THRESHOLD * Limbs.BITS; bits += 1 + random.nextInt(1 + bits / 200)) {
            BigInteger power = ONE.shiftLeft(bits);
            BigInteger sparse = ONE.shiftLeft(random.nextInt(bits));
            BigInteger dense = new BigInteger(bits, random);
            for (BigInteger root :
                    List.of(power, power.subtract(ONE), power.add(sparse), power.subtract(sparse), dense)) {
                BigInteger gap = root.shiftLeft(1);
                for (BigInteger excess : List.of(BigInteger.ZERO, gap, dense.min(gap))) {
                    long[] operand = Naturals.fromBigInteger(root.pow(2).add(excess));
                    long[] before = operand.clone();
                    assertEquals(root, Naturals.toBigInteger(SquareRoot.floor(operand)));
                    assertEquals(0, Naturals.compare(before, operand));
                }
            }
        }
    }
}
