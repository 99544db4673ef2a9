package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A way that a formula may take into its data, such as {@code cart.items[].price}.
 *
 * @param name the variable or the field of the last step, or null for any item
 * @param column where that step stands in the formula
 */
record DataPath(@Nullable DataPath parent, @Nullable String name, int column) {
    /** Returns this path and those that lead to it, from the variable on. */
    List<DataPath> steps() {
        List<DataPath> steps = new ArrayList<>();
        for (DataPath step = this; step != null; step = step.parent) {
            steps.add(step);
        }
        Collections.reverse(steps);
        return steps;
    }

    String lastStep() {
        return name == null ? "[]" : parent == null ? name : "." + name;
    }

    @Override
    public String toString() {
        return steps().stream().map(DataPath::lastStep).collect(Collectors.joining());
    }
}
