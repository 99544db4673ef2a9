package org.numtower.formula.syntax;

/** Counts the levels of something recursive, and refuses to pass the limit that keeps it off the end of the stack. */
public final class Nesting {
    /** The most levels of anything: brackets, prefixes, powers, lists in lists, generators over generators. */
    public static final int MAX_LEVELS = 200;

    private int level;

    /** Starts at the outermost level. */
    public Nesting() {}

    /** Goes one level in, or throws a {@code LimitError} and stays. */
    public void enter() {
        check(level + 1);
        level++;
    }

    /** Goes one level out. */
    public void leave() {
        level--;
    }

    /** Throws a {@code LimitError} if there are too many levels. */
    public static void check(int levels) {
        if (levels > MAX_LEVELS) {
            throw tooDeep();
        }
    }

    /** Returns the error that names this limit. */
    public static CalculatorException tooDeep() {
        return ErrorKind.LIMIT.error("nesting is deeper than the limit of " + MAX_LEVELS + " levels");
    }
}
