package org.numtower.formula.syntax;

import java.util.List;
import java.util.Map;

/** What may follow a value and act on it. */
public sealed interface Trailer {
    /** Returns where an error in this step is shown. */
    int column();

    /** {@code .name}. */
    record Attribute(String name, String spelling, int column) implements Trailer {}

    /** {@code [index]}. */
    record Index(Expression index, int column) implements Trailer {}

    /** {@code [start:stop:step]}, with {@code None} for each part that was left out. */
    record Slice(Expression start, Expression stop, Expression step, int column) implements Trailer {}

    /** {@code (arguments)}. The keywords are in the order in which they were written. */
    record Call(List<Expression> positional, Map<String, Expression> keywords, int column) implements Trailer {}
}
