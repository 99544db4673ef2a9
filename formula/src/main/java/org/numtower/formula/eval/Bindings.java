package org.numtower.formula.eval;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.JavaValues;

/** The outermost scope of one evaluation of a formula. It converts each of the caller's values when first used. */
final class Bindings extends Scope {
    /**
     * A name that a formula uses.
     *
     * @param meaning what it stands for without a value from the caller, or null for a variable
     * @param isFixed whether it keeps that meaning whatever the caller binds, as a function that is called does
     */
    record Slot(int index, @Nullable Object meaning, boolean isFixed) {}

    private final Map<String, Slot> slots;
    private final Map<String, ?> given;
    private final Arithmetic arithmetic;
    private final @Nullable Object[] converted;

    Bindings(Map<String, Slot> slots, Map<String, ?> given, Arithmetic arithmetic) {
        super(Modes.EXACT);
        this.slots = slots;
        this.given = given;
        this.arithmetic = arithmetic;
        this.converted = new Object[slots.size()];
    }

    @Override
    @Nullable
    Object find(String name) {
        Slot slot = slots.get(name);
        if (slot == null || slot.isFixed()) {
            return slot == null ? null : slot.meaning();
        } else if (converted[slot.index()] == null) {
            Object value = given.get(name);
            converted[slot.index()] = value == null ? slot.meaning() : convert(value);
        }
        return converted[slot.index()];
    }

    @Override
    String whyUndefined(String name, Scope innermost) {
        return "the variable " + Quoting.excerpt(name) + " has no value";
    }

    private Object convert(Object value) {
        try {
            return JavaValues.fromJava(value, arithmetic);
        } catch (RuntimeException e) {
            throw Errors.translate(e);
        }
    }
}
