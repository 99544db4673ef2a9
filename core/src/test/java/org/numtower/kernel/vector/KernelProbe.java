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
        boolean wasReadyEarly = VectorKernel.isReady() || VectorKernel.isFftReady();
        if (Boolean.getBoolean("probe.squares")) {
            squareUntilVectorsComeIn();
        } else {
            // As if a very long modular power came.
            VectorKernel.isReadyFor(Long.MAX_VALUE);
        }
        String later = "columns " + VectorKernel.isReady() + ", FFT " + VectorKernel.isFftReady();
        isRight &= agrees(3_000) && agrees(40_000) && agrees(200_000);
        System.out.println("early " + wasReadyEarly + ", " + later + ", enabled " + Vectorization.isEnabled()
                + ", right " + isRight);
    }

    private static void squareUntilVectorsComeIn() {
        Int x = Int.of(new BigInteger(1_000_000, new Random(1)));
        for (int i = 0; i < 200_000 && !VectorKernel.isReady() && !VectorKernel.isFftReady(); i++) {
            x.multiply(x);
        }
    }

    private static boolean agrees(int bits) {
        BigInteger a = new BigInteger(bits, new Random(bits));
        BigInteger b = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        Int product = Int.of(a).multiply(Int.of(b));
        return product.toString().equals(a.multiply(b).toString())
                && product.floorDivide(Int.of(b)).equals(Int.parse(a.toString()));
    }
}
