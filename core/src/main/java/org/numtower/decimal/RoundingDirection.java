package org.numtower.decimal;

import java.math.RoundingMode;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;

/** The standard's eight ways to round. The first seven have the names and order of {@link RoundingMode}. */
public enum RoundingDirection {
    UP(0b1110, 0b1110, 0),
    DOWN(0, 0, 0),
    CEILING(0b1110, 0, 0),
    FLOOR(0, 0b1110, 0),
    HALF_UP(0b1100, 0b1100, 0),
    HALF_DOWN(0b1000, 0b1000, 0),
    HALF_EVEN(0b1000, 0b1000, 0b0100),
    /** Away from zero if the last digit would be 0 or 5, which makes a later rounding to fewer digits safe. */
    ZERO_FIVE_UP(0, 0, 0b1110);

    private static final RoundingDirection[] VALUES = values();

    /** For each of the JDK's modes, the {@link #increment} in each of 16 cases: sign, last bit and lost fraction. */
    private static final int[] INCREMENTS = new int[RoundingMode.values().length];

    static {
        int index = 0;
        for (RoundingMode mode : RoundingMode.values()) {
            for (int c = 0; c < 16; c++) {
                INCREMENTS[index] |= of(mode).increment(c >= 8, c >> 2, c & 3) << c;
            }
            index++;
        }
    }

    private final int positive;
    private final int negative;
    private final int marked;

    /**
     * Each argument has bit r set if the lost fraction r rounds away from zero: in a positive number, in a negative
     * one, and besides those after a marked last digit, which is 0 or 5 for the eighth way and otherwise odd.
     */
    RoundingDirection(int positive, int negative, int marked) {
        this.positive = positive;
        this.negative = negative;
        this.marked = marked;
    }

    /** Returns the direction of a mode. Under {@code UNNECESSARY}, the caller must refuse an inexact result. */
    @SuppressWarnings("EnumOrdinal") // The JDK's order is fixed.
    public static RoundingDirection of(RoundingMode mode) {
        return VALUES[Math.min(mode.ordinal(), HALF_EVEN.ordinal())];
    }

    /** Returns 1 if a coefficient that ends in the given digits is rounded away from zero, and otherwise 0. */
    public int increment(boolean minus, long lastDigits, int lost) {
        int isMarked = this == ZERO_FIVE_UP ? (lastDigits % 5 == 0 ? 1 : 0) : (int) lastDigits & 1;
        return ((minus ? negative : positive) | (marked & -isMarked)) >> lost & 1;
    }

    /** Returns what the direction of a mode would for a number with the sign of a word, with one look-up and no branch. */
    @SuppressWarnings("EnumOrdinal") // The table is made from values().
    public static int increment(RoundingMode mode, long sign, long lastDigits, int lost) {
        return INCREMENTS[mode.ordinal()] >> (((int) (sign >> 63) & 8) | ((int) lastDigits & 1) << 2 | lost) & 1;
    }

    /** Returns a natural with its lost fraction rounded in. */
    long[] round(boolean minus, long[] coefficient, int lost) {
        long last = this == ZERO_FIVE_UP ? Division.remainder(coefficient, 10) : Naturals.limb(coefficient, 0);
        return increment(minus, last, lost) == 0 ? coefficient : Naturals.add(coefficient, Naturals.ONE);
    }
}
