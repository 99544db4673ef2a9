package org.numtower.formula.builtin.statistics;

import java.util.List;
import org.numtower.formula.value.NamedTuple;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;

/** What {@code linear_regression} gives. */
record FittedLine(Sequence contents) implements NamedTuple {
    @Override
    public List<String> attributeNames() {
        return List.of("slope", "intercept");
    }

    @Override
    public Type type() {
        return Type.LINEAR_REGRESSION;
    }
}
