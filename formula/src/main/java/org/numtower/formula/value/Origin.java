package org.numtower.formula.value;

import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.Quoting;

/**
 * The way by which a formula came to one of a program's values, such as {@code cart.items[2].price}.
 *
 * @param key the name or the key of the last step, or null if that is an index
 */
public record Origin(@Nullable Origin parent, @Nullable Object key, int index) {
    private static final int MAX_STEPS_SHOWN = 12;

    public static Origin of(String name) {
        return new Origin(null, name, 0);
    }

    @Override
    public String toString() {
        StringBuilder path = new StringBuilder();
        Origin step = this;
        for (int i = 0; step != null && i < MAX_STEPS_SHOWN; i++) {
            path.insert(0, step.lastStep());
            step = step.parent;
        }
        return step == null ? path.toString() : ".." + path;
    }

    private String lastStep() {
        if (!(key instanceof String name)) {
            return "[" + (key == null ? index : Quoting.shorten(key.toString())) + "]";
        }
        String quoted = Quoting.excerpt(name);
        if (parent == null) {
            return quoted.substring(1, quoted.length() - 1);
        }
        return quoted.matches("'[\\p{L}_][\\p{L}\\d_]*'") ? "." + name : "[" + quoted + "]";
    }
}
