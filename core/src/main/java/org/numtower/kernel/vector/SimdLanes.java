package org.numtower.kernel.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The shape of vector that the loops use: the processor's widest, up to eight words. */
public final class SimdLanes {
    static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED.withShape(DOUBLES.vectorShape());

    /** The words in a vector. The kernel is used only where they are 4 or 8. */
    public static final int LANES = DOUBLES.length();

    private SimdLanes() {}
}
