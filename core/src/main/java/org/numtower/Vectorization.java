package org.numtower;

import org.numtower.kernel.vector.VectorKernel;

/**
 * Reports which kernel does long arithmetic. The vector kernel is two to three times faster from some hundred digits
 * up, and gives the same results.
 *
 * <p>It needs the JVM option {@code --add-modules jdk.incubator.vector}, HotSpot's C2 compiler (not Graal), the module
 * {@code jdk.management}, and a processor with fused multiply-add and vectors of 256 bits or more. {@code
 * -Dnumtower.vector=false} turns it off. Otherwise the scalar kernel runs, silently.
 */
public final class Vectorization {
    private Vectorization() {}

    /**
     * {@return whether long work goes to the vector kernel} It takes over after just under two seconds of
     * such work, so that a short program never waits for it to compile.
     */
    public static boolean isEnabled() {
        return VectorKernel.isSupported();
    }

    /**
     * Makes the vector kernel take over now, if it is enabled. That takes under a second, once, and may be
     * done on any thread while others compute.
     */
    public static void warmUp() {
        VectorKernel.warmUp();
    }
}
