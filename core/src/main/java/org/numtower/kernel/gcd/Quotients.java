package org.numtower.kernel.gcd;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.numtower.kernel.limbs.Naturals;

/**
 * The quotients of Euclid's algorithm on x and y, as a {@link Reduction} finds them. It may find one quotient in
 * several parts, so steps on the same side are added up. Even indices count y taken from x, and odd ones x from y.
 */
public final class Quotients {
    /** The side of a step that reduces x. */
    static final int X = 0;

    /** The side of a step that reduces y. */
    static final int Y = 1;

    /** Stands in {@link #words} for a quotient that is in {@link #large}. */
    private static final long LARGE = -1;

    private final Map<Integer, long[]> large = new HashMap<>();
    private long[] words = new long[64];
    private int size = 1;

    Quotients() {}

    /** Returns the number of quotients. */
    public int size() {
        return size;
    }

    /** Tells whether a quotient is below 2^63. */
    public boolean isWord(int index) {
        return words[index] != LARGE;
    }

    /** Returns a quotient that is below 2^63. */
    public long word(int index) {
        return words[index];
    }

    /** Returns any quotient. */
    public long[] natural(int index) {
        return large.getOrDefault(index, Naturals.of(words[index]));
    }

    void add(int side, long steps) {
        int index = open(side);
        if (isWord(index) && words[index] + steps >= 0) {
            words[index] += steps;
        } else {
            add(side, Naturals.of(steps));
        }
    }

    void add(int side, long[] steps) {
        int index = open(side);
        long[] total = Naturals.add(natural(index), steps);
        if (Naturals.fitsWord(total)) {
            words[index] = Naturals.lowWord(total);
        } else {
            words[index] = LARGE;
            large.put(index, total);
        }
    }

    /** Removes the last quotient, and returns it. Nothing may be added after that. */
    long[] removeLast() {
        return natural(--size);
    }

    // Returns the index of the quotient that a step on the given side belongs to.
    private int open(int side) {
        if (size % 2 == side) {
            if (size == words.length) {
                words = Arrays.copyOf(words, 2 * size);
            }
            size++;
        }
        return size - 1;
    }
}
