package org.numtower.kernel.vector;

import java.math.BigInteger;
import java.util.Random;
import org.numtower.Int;
import org.numtower.Vectorization;

/** A program for {@link KernelChoiceTest}. It prints which kernel it has, and whether that agrees with BigInteger. */
final class KernelProbe {
    private KernelProbe() {}

    public static void main(String[] arguments) {
        boolean isRight = agrees(3_000) && agrees(40_000);
        boolean wasReadyEarly = VectorKernel.isReady();
        // As if a very long operation came.
        VectorKernel.isReadyFor(Long.MAX_VALUE / 2);
        isRight &= agrees(3_000) && agrees(40_000);
        System.out.println("early " + wasReadyEarly + ", later " + VectorKernel.isReady() + ", enabled "
                + Vectorization.isEnabled() + ", right " + isRight);
    }

    private static boolean agrees(int bits) {
        BigInteger a = new BigInteger(bits, new Random(bits));
        BigInteger b = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        Int product = Int.of(a).multiply(Int.of(b));
        return product.toString().equals(a.multiply(b).toString())
                && product.floorDivide(Int.of(b)).equals(Int.parse(a.toString()));
    }
}
