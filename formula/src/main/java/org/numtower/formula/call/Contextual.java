package org.numtower.formula.call;

/** A built-in name whose value depends on the run, as that of {@code pi} does. It is asked for at each use. */
public interface Contextual {
    Object valueIn(Environment environment);
}
