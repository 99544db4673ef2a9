package org.numtower.formula;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.Meter;

/**
 * The most that one evaluation of a formula may use. It is immutable.
 *
 * <p>Work is counted, not timed, so a formula and its values get the same verdict on every machine. An operation is
 * charged by the size of its operands before it starts. A step is about a nanosecond, or half a byte of memory.
 */
public final class Budget {
    /** 100,000,000 steps, which is about 100 ms or 50 MB; 100,000 digits; and 100,000 items. */
    public static final Budget DEFAULT = new Budget(100_000_000, 100_000, 100_000);

    private final long maxSteps;
    private final int maxDigits;
    private final int maxItems;

    private Budget(long maxSteps, int maxDigits, int maxItems) {
        this.maxSteps = maxSteps;
        this.maxDigits = maxDigits;
        this.maxItems = maxItems;
    }

    /** {@return the most steps of work in all} */
    public long maxSteps() {
        return maxSteps;
    }

    /** {@return the most decimal digits of an integer, a numerator or a denominator, at any step} */
    public int maxDigits() {
        return maxDigits;
    }

    /** {@return the most items of one list or tuple, or characters of one string} */
    public int maxItems() {
        return maxItems;
    }

    /**
     * {@return this budget with another limit on work}
     *
     * @param steps the most steps
     * @throws IllegalArgumentException if that is not positive
     */
    public Budget withMaxSteps(long steps) {
        check("steps", steps, Long.MAX_VALUE);
        return new Budget(steps, maxDigits, maxItems);
    }

    /**
     * {@return this budget with another limit on the length of a number}
     *
     * @param digits the most digits
     * @throws IllegalArgumentException if that is not positive
     */
    public Budget withMaxDigits(int digits) {
        check("digits", digits, Integer.MAX_VALUE);
        return new Budget(maxSteps, digits, maxItems);
    }

    /**
     * {@return this budget with another limit on the length of a list or a string}
     *
     * @param items the most items
     * @throws IllegalArgumentException if that is not from 1 to 10,000,000
     */
    public Budget withMaxItems(int items) {
        check("items", items, Meter.MAX_ITEMS);
        return new Budget(maxSteps, maxDigits, items);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Budget budget
                && maxSteps == budget.maxSteps
                && maxDigits == budget.maxDigits
                && maxItems == budget.maxItems;
    }

    @Override
    public int hashCode() {
        return Objects.hash(maxSteps, maxDigits, maxItems);
    }

    @Override
    public String toString() {
        return maxSteps + " steps, " + maxDigits + " digits, " + maxItems + " items";
    }

    private static void check(String what, long limit, long largest) {
        if (limit < 1 || limit > largest) {
            throw new IllegalArgumentException(
                    "the limit on " + what + " must be from 1 to " + largest + ", not " + limit);
        }
    }
}
