package org.numtower.formula.syntax;

/**
 * Counts how deep a recursion is, in frames of Java's stack, and refuses to pass a limit. Catching the stack's overflow
 * would not do: one that strikes while a class is initialized leaves that class unusable for good.
 *
 * <p>All kinds of nesting in one piece of work share a count. An error ends that work, so it need not leave its levels.
 */
public final class Nesting {
    /** The most levels of brackets, prefixes and powers in a line, and of lists in lists. */
    public static final int MAX_LEVELS = 200;

    /** The frames that a pair of brackets takes. */
    public static final int LEVEL = 3;

    /**
     * The frames that a formula may use. The JVM keeps 104 KB of a stack for itself, a frame of the quick compiler's takes
     * up to 300 bytes, and loading classes for the deepest call takes 32 KB more. So these fit a stack of 256 KB.
     */
    public static final int FORMULA = 120 * LEVEL;

    /** The frames that a line of the calculator may use, on a thread of its own. */
    public static final int CALCULATOR = 10_000 * LEVEL;

    private final int maxFrames;
    private int frames;

    public Nesting(int maxFrames) {
        this.maxFrames = maxFrames;
    }

    public int frames() {
        return frames;
    }

    /** Goes deeper, or throws a {@code LimitError}. */
    public void enter(int count) {
        frames += count;
        if (frames > maxFrames) {
            throw tooDeep(maxFrames / LEVEL + " levels in all");
        }
    }

    public void leave(int count) {
        frames -= count;
    }

    /** Throws a {@code LimitError} if there are too many levels of one kind. */
    public static void check(int levels) {
        if (levels > MAX_LEVELS) {
            throw tooDeep(MAX_LEVELS + " levels");
        }
    }

    private static CalculatorException tooDeep(String limit) {
        return ErrorKind.LIMIT.error("nesting is deeper than the limit of " + limit);
    }
}
