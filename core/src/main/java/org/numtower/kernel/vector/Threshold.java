package org.numtower.kernel.vector;

/** A length at which one algorithm overtakes another: on the scalar kernel, and on vectors of 256 and of 512 bits. */
public record Threshold(int scalar, int narrow, int wide) {
    /** Makes one that does not depend on the vectors' width. */
    public Threshold(int scalar, int vector) {
        this(scalar, vector, vector);
    }

    /** Returns the length for the kernel in use. */
    public int get() {
        if (!VectorKernel.isReady()) {
            return scalar;
        }
        return SimdLanes.LANES == 4 ? narrow : wide;
    }
}
