package org.numtower.kernel.modular;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.powers.Powers;

/**
 * Writes columns of integers in base p, with digits below p/2 in magnitude. The digits of a column stand in one array,
 * row after row and lowest first. Each row has the room that its longest entry needs, so a badly scaled row costs no
 * other row anything.
 */
final class DigitLayout {
    /** Up to this many limbs, taking off two digits a pass is faster than dividing into halves. */
    private static final int HALVING_THRESHOLD = 40;

    private final PrimeField field;
    private final long[] rowBits;
    private final int[] starts;

    /** Makes room for any of some columns. */
    DigitLayout(PrimeField field, int height, IntegerVector... columns) {
        this.field = field;
        rowBits = new long[height];
        for (IntegerVector column : columns) {
            for (int i = 0; i < height; i++) {
                rowBits[i] = Math.max(rowBits[i], column.bitLength(i));
            }
        }
        starts = new int[height + 1];
        for (int i = 0; i < height; i++) {
            starts[i + 1] = Math.addExact(starts[i], field.digitsFor(rowBits[i]));
        }
    }

    int height() {
        return rowBits.length;
    }

    /** Returns the bits in a row's longest entry. */
    long bits(int row) {
        return rowBits[row];
    }

    /** Returns the place of a row's lowest digit, which is also where the row before it ends. */
    int start(int row) {
        return starts[row];
    }

    /** Returns the digits in a column. */
    int length() {
        return starts[rowBits.length];
    }

    /** Returns the steps to write a column. */
    double price(IntegerVector column) {
        double price = length();
        for (int i = 0; i < rowBits.length; i++) {
            price += column.isWord(i) ? 4 : MixedRadix.price(field.digitsFor(column.bitLength(i)));
        }
        return price;
    }

    double[] write(IntegerVector column) {
        double[] digits = new double[length()];
        int p = field.prime();
        for (int i = 0; i < rowBits.length; i++) {
            if (column.isWord(i) && Math.abs(column.word(i)) <= p / 2) {
                digits[starts[i]] = (double) column.word(i);
                continue;
            }
            writeUnsigned(column.magnitude(i), digits, starts[i]);
            int carry = 0;
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                int digit = (int) digits[k] + carry;
                carry = (p / 2 - digit) >>> 31;
                digits[k] = column.signum(i) * (digit - carry * p);
            }
        }
        return digits;
    }

    /** Writes a natural's digits, from 0 to p - 1, and leaves the zeros above them alone. */
    private void writeUnsigned(long[] natural, double[] digits, int from) {
        int p = field.prime();
        if (natural.length > HALVING_THRESHOLD) {
            int half = field.digitsFor(Naturals.bitLength(natural)) / 2;
            Division.Result halves = Division.divide(natural, Powers.pow(Naturals.of(p), half));
            writeUnsigned(halves.remainder(), digits, from);
            writeUnsigned(halves.quotient(), digits, from + half);
            return;
        }
        int place = from;
        long[] rest = natural;
        if (!Naturals.fitsWord(rest)) {
            WordDivision bySquare = new WordDivision((long) p * p);
            while (!Naturals.fitsWord(rest)) {
                Division.Result step = bySquare.divide(rest);
                long pair = Naturals.lowWord(step.remainder());
                long high = pair / p;
                digits[place++] = (double) (pair - high * p);
                digits[place++] = (double) high;
                rest = step.quotient();
            }
        }
        for (long word = Naturals.lowWord(rest); word != 0; word /= p) {
            digits[place++] = (double) (word % p);
        }
    }
}
