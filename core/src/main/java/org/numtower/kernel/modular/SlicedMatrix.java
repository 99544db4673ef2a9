package org.numtower.kernel.modular;

import org.numtower.kernel.work.Metering;

/** The columns of a matrix that is to be eliminated, with what is the same for every prime. */
final class SlicedMatrix {
    private final SlicedVector[] columns;
    private final int[] rowWeights;
    private final double price;

    SlicedMatrix(IntegerVector[] vectors) {
        columns = new SlicedVector[vectors.length];
        rowWeights = new int[vectors[0].length()];
        boolean isMetered = Metering.isEnabled();
        double steps = 0;
        for (int j = 0; j < columns.length; j++) {
            Metering.charge(isMetered ? SlicedVector.priceOfSlicing(vectors[j]) : 0);
            steps += isMetered ? SlicedVector.priceOfResidues(vectors[j]) : 0;
            columns[j] = new SlicedVector(vectors[j]);
            for (int i = 0; i < rowWeights.length; i++) {
                rowWeights[i] += vectors[j].signum(i) & 1;
            }
        }
        price = steps;
    }

    int height() {
        return rowWeights.length;
    }

    int width() {
        return columns.length;
    }

    /** Returns how many entries of a row are not zero. */
    int rowWeight(int row) {
        return rowWeights[row];
    }

    /** Returns the steps for the residues of every column, or 0 if there is no meter. */
    double priceOfResidues() {
        return price;
    }

    double[] residues(int column, PrimeField field) {
        return columns[column].residues(field);
    }
}
