package org.numtower.kernel.vector;

/** A length at which one algorithm overtakes another, for each of the two kernels. */
public record Threshold(int scalar, int vector) {
    /** Returns the length for the kernel in use. */
    public int get() {
        return VectorKernel.isReady() ? vector : scalar;
    }
}
