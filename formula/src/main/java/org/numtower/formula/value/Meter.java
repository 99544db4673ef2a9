package org.numtower.formula.value;

import java.util.function.DoubleConsumer;
import org.numtower.Int;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.kernel.work.Steps;

/**
 * Holds one run to its limits on items and on nesting and, if it has one, to its budget of {@link Steps}. It is for one thread.
 *
 * <p>Work is charged before it is done: an operator by the language, and a whole job by the library. The calculator has no
 * budget, so its meter does not even estimate.
 */
public final class Meter implements DoubleConsumer {
    /** The most items of a list, a tuple or a string, whatever the budget. */
    public static final int MAX_ITEMS = 10_000_000;

    private static final long NO_BUDGET = -1;

    private final long maxSteps;
    private final int maxItems;
    private final Nesting nesting;
    private long left;
    private double waived;

    /** Makes the meter of a formula. */
    public Meter(long maxSteps, int maxItems) {
        this(maxSteps, maxItems, Nesting.FORMULA);
    }

    private Meter(long maxSteps, int maxItems, int maxFrames) {
        this.maxSteps = maxSteps;
        this.maxItems = maxItems;
        this.nesting = new Nesting(maxFrames);
        this.left = maxSteps == NO_BUDGET ? Long.MAX_VALUE : maxSteps;
    }

    /** Makes the meter of the calculator. */
    public static Meter withoutBudget() {
        return new Meter(NO_BUDGET, MAX_ITEMS, Nesting.CALCULATOR);
    }

    public Nesting nesting() {
        return nesting;
    }

    /** Tells whether there is a budget. An estimate that takes time itself is made only then. */
    public boolean isCounting() {
        return maxSteps != NO_BUDGET;
    }

    public double spent() {
        return (double) (maxSteps - left);
    }

    /** Spends steps, or throws a {@code LimitError} if there are not so many left. */
    public void charge(int steps) {
        if (steps > left) {
            throw exhausted();
        }
        left -= steps;
    }

    /** Spends an estimate, which may be of any size. */
    public void charge(double steps) {
        if (isCounting()) {
            if (!(steps <= (double) left)) {
                throw exhausted();
            }
            left -= (long) steps;
        }
    }

    private CalculatorException exhausted() {
        return ErrorKind.LIMIT.error("the work would pass the budget of " + Errors.grouped(maxSteps) + " steps");
    }

    /** Takes the library's charge for a job. */
    @Override
    public void accept(double steps) {
        double covered = Math.min(steps, waived);
        waived -= covered;
        charge(steps - covered);
    }

    /** Lets the library's next charges go unpaid up to a count of steps, for work that has a fixed price. */
    public void waive(double steps) {
        waived = steps;
    }

    /** Charges for work of some kind on one value. */
    public void charge(Cost cost, Object value) {
        if (isCounting()) {
            charge(cost.of(value));
        }
    }

    /** Refuses a list or a string of too many items. */
    public void checkItems(long count) {
        if (count > maxItems) {
            throw ErrorKind.LIMIT.error(
                    "a list or string would pass the limit of " + Errors.grouped(maxItems) + " items");
        }
    }

    /** Checks the size of a list or a string that is about to be made, charges for it, and returns it. */
    public int reserve(long count) {
        checkItems(count);
        charge(Steps.WORD * (double) Math.max(count, 0));
        return (int) count;
    }

    /** Reserves the items of a repetition, in which a negative count acts as zero. */
    int reserve(int size, Int times) {
        return times.signum() <= 0 ? 0 : reserve((long) size * Values.saturatedInt(times));
    }
}
