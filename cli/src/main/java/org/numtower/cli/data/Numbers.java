package org.numtower.cli.data;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;

/**
 * A column's cells as read with one decimal mark, up to the first that cannot be. They are integers if all are whole.
 *
 * <p>A plain decimal is kept as its digits and its places, in nine bytes, and becomes a fraction when it is asked for.
 */
final class Numbers extends AbstractList<Rational> implements RandomAccess {
    private static final int WORD_DIGITS = 18;
    private static final long[] POWERS_OF_TEN = new long[WORD_DIGITS + 1];

    static {
        Arrays.setAll(POWERS_OF_TEN, i -> i == 0 ? 1 : 10 * POWERS_OF_TEN[i - 1]);
    }

    private final Cells cells;
    private final DecimalMark mark;
    private long[] digits = {};
    private byte[] places = {};
    private @Nullable Fraction[] others = {};
    private int size;
    private boolean hasFraction;
    private boolean hasMark;
    private int firstCurrency = -1;
    private int secondCurrency = -1;
    private String currency = "";

    Numbers(Cells cells, DecimalMark mark) {
        this.cells = cells;
        this.mark = mark;
        while (size < cells.size()) {
            if (size == digits.length) {
                grow();
            }
            if (!readPlain() && !readTyped()) {
                break;
            }
            size++;
        }
    }

    boolean isComplete() {
        return size == cells.size();
    }

    /** Tells whether the other mark could read the cells differently. */
    boolean dependsOnMark() {
        return hasMark;
    }

    /** Returns the index of the first cell that names a currency, or -1. */
    int firstCurrency() {
        return firstCurrency;
    }

    /** Returns the index of the first cell that names another currency, or -1. */
    int secondCurrency() {
        return secondCurrency;
    }

    @Override
    public Rational get(int index) {
        Objects.checkIndex(index, size);
        Fraction other = index < others.length ? others[index] : null;
        if (other != null) {
            return hasFraction ? other : other.numerator();
        }
        return hasFraction ? Fraction.of(digits[index], POWERS_OF_TEN[places[index]]) : Int.of(digits[index]);
    }

    @Override
    public int size() {
        return size;
    }

    /** A reading that fails mostly does so at once, so it starts with little room. */
    private void grow() {
        int capacity = size == 0 ? Math.min(cells.size(), 1 << 10) : cells.size();
        digits = Arrays.copyOf(digits, capacity);
        places = Arrays.copyOf(places, capacity);
    }

    /** Reads the next cell if it is short, and has only a minus, digits and this mark between two of them. */
    private boolean readPlain() {
        int from = cells.start(size);
        int to = cells.end(size);
        boolean isNegative = from < to && cells.charAt(from) == '-';
        from += isNegative ? 1 : 0;
        if (from == to || to - from > WORD_DIGITS) {
            return false;
        }
        long value = 0;
        int scale = 0;
        for (int i = from; i < to; i++) {
            char c = cells.charAt(i);
            if (c >= '0' && c <= '9') {
                value = 10 * value + (c - '0');
            } else if (c == mark.sign() && scale == 0 && i > from && i + 1 < to) {
                scale = to - i - 1;
            } else {
                return false;
            }
        }
        hasMark |= scale > 0;
        for (; scale > 0 && value % 10 == 0; scale--) {
            value /= 10;
        }
        hasFraction |= scale > 0;
        digits[size] = isNegative ? -value : value;
        places[size] = (byte) scale;
        return true;
    }

    private boolean readTyped() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        String cell = cells.get(size);
        Fraction value = mark.read(cell);
        if (value == null) {
            return false;
        }
        if (others.length < digits.length) {
            others = Arrays.copyOf(others, digits.length);
        }
        others[size] = value;
        hasFraction |= !value.isInteger();
        hasMark |= cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
        noteCurrency(cell);
        return true;
    }

    /** In a number that has been read, the currency is every letter and currency sign but an exponent's letter. */
    private void noteCurrency(String cell) {
        StringBuilder found = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.isLetter(c) || Character.getType(c) == Character.CURRENCY_SYMBOL) {
                found.append(c);
            }
        }
        if (found.isEmpty() || (found.length() == 1 && "eEdD".indexOf(found.charAt(0)) >= 0)) {
            return;
        } else if (firstCurrency < 0) {
            firstCurrency = size;
            currency = found.toString();
        } else if (secondCurrency < 0 && !currency.contentEquals(found)) {
            secondCurrency = size;
        }
    }
}
