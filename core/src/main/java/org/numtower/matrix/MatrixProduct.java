package org.numtower.matrix;

import java.util.Arrays;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.modular.IntegerVector;
import org.numtower.kernel.modular.ModularProduct;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Products and powers of matrices, which are given by their rows. */
final class MatrixProduct {
    /** The mean products in an entry, not counting zeros, above which it pays to clear the denominators first. */
    static final int CLEARING_THRESHOLD = 4;

    private MatrixProduct() {}

    static Fraction[][] multiply(Fraction[][] left, Fraction[][] right) {
        Metering.charge((double) Steps.WORD * left.length * right[0].length);
        Fraction[][] inWords = WordProduct.multiply(left, right);
        if (inWords != null) {
            return inWords;
        }
        double products = countProducts(left, right);
        if (products <= (double) CLEARING_THRESHOLD * left.length * right[0].length) {
            return multiplyDirectly(left, right);
        }
        // With the left rows and the right columns cleared, an entry takes one gcd, and not one for each of its terms.
        ClearedRows rows = ClearedRows.of(left);
        ClearedRows columns = ClearedRows.of(Grids.transpose(right));
        Int[][] numerators = multiply(rows.numerators(), columns.numerators(), products);
        Fraction[][] product = Grids.fractions(left.length, right[0].length);
        for (int i = 0; i < product.length; i++) {
            Metering.charge((double) Steps.WORD * product[i].length);
            for (int j = 0; j < product[i].length; j++) {
                Int denominator = Entries.multiply(rows.denominators()[i], columns.denominators()[j]);
                product[i][j] = Entries.ratio(numerators[i][j], denominator);
            }
        }
        return product;
    }

    private static double countProducts(Fraction[][] left, Fraction[][] right) {
        int[] nonZeros = new int[right.length];
        for (int k = 0; k < right.length; k++) {
            for (Fraction entry : right[k]) {
                nonZeros[k] += entry.isZero() ? 0 : 1;
            }
        }
        long products = 0;
        for (Fraction[] row : left) {
            for (int k = 0; k < row.length; k++) {
                products += row[k].isZero() ? 0 : nonZeros[k];
            }
        }
        return (double) products;
    }

    private static Fraction[][] multiplyDirectly(Fraction[][] left, Fraction[][] right) {
        Fraction[][] product = Grids.fractions(left.length, right[0].length);
        for (int i = 0; i < left.length; i++) {
            Fraction[] sums = product[i];
            Arrays.fill(sums, Fraction.ZERO);
            for (int k = 0; k < right.length; k++) {
                if (!left[i][k].isZero()) {
                    addMultiple(sums, left[i][k], right[k]);
                }
            }
        }
        return product;
    }

    private static void addMultiple(Fraction[] sums, Fraction factor, Fraction[] row) {
        Metering.charge(row.length);
        for (int j = 0; j < row.length; j++) {
            if (!row[j].isZero()) {
                Fraction term = Entries.multiply(factor, row[j]);
                sums[j] = sums[j].isZero() ? term : Entries.add(sums[j], term);
            }
        }
    }

    /** Multiplies rows by columns, modulo primes if that is cheaper than so many products of their entries. */
    private static Int[][] multiply(Int[][] rows, Int[][] columns, double products) {
        if (rows.length > 2 * columns.length) { // The modular loops run along the result's rows, and should be long.
            return Grids.transpose(multiply(columns, rows, products));
        }
        Int[][] product = Grids.integers(rows.length, columns.length);
        ModularProduct modular = new ModularProduct(Entries.toKernel(rows), Entries.toKernel(Grids.transpose(columns)));
        double m = meanWords(rows);
        double n = meanWords(columns);
        if (modular.price() < products * (2 * Steps.WORD + 4 * (m + n) + Steps.productLoop(m, n))) {
            IntegerVector entries = modular.compute();
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < columns.length; j++) {
                    product[i][j] = Entries.fromKernel(entries, i * columns.length + j);
                }
            }
        } else {
            for (int i = 0; i < rows.length; i++) {
                setDotProducts(product[i], rows[i], columns);
            }
        }
        return product;
    }

    private static void setDotProducts(Int[] sums, Int[] row, Int[][] columns) {
        Arrays.fill(sums, Int.ZERO);
        for (int k = 0; k < row.length; k++) {
            if (!row[k].isZero()) {
                Metering.charge(sums.length);
                for (int j = 0; j < sums.length; j++) {
                    if (!columns[j][k].isZero()) {
                        sums[j] = Entries.add(sums[j], Entries.multiply(row[k], columns[j][k]));
                    }
                }
            }
        }
    }

    private static double meanWords(Int[][] vectors) {
        long bits = 0;
        long count = 0;
        for (Int[] vector : vectors) {
            for (Int entry : vector) {
                bits += entry.bitLength();
                count += entry.isZero() ? 0 : 1;
            }
        }
        return Steps.words((double) bits / (double) count);
    }

    /** Raises a square matrix to a positive power, by squaring. */
    static Fraction[][] pow(Fraction[][] base, long exponent) {
        Fraction[][] power = base;
        for (int bit = Long.SIZE - 2 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
            checkGrowth(power, exponent / (exponent >> (bit + 1)));
            power = multiply(power, power);
            if ((exponent >> bit & 1) != 0) {
                power = multiply(power, base);
            }
        }
        return power;
    }

    // A power's size cannot be told from the entries: a rotation's stay short for ever. But some eigenvalue is at least
    // the trace over n in size, and the trace's denominator is the eigenvalues' too. Those grow with every power.
    private static void checkGrowth(Fraction[][] rows, long exponent) {
        Fraction trace = Fraction.ZERO;
        for (int i = 0; i < rows.length; i++) {
            trace = Entries.add(trace, rows[i][i]);
        }
        long wholeBits = trace.abs().floorDivide(rows.length).bitLength();
        Entries.TOWER.checkBits((Math.max(wholeBits, trace.denominator().bitLength()) - 1) * exponent);
    }
}
