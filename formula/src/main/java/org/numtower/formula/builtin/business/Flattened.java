package org.numtower.formula.builtin.business;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.value.BusinessArithmetic;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.WordRegister;

/** Some values, with each list among them replaced by its items, to any depth. A spreadsheet's functions take ranges so. */
final class Flattened extends Items {
    private final Deque<Items> outer = new ArrayDeque<>(1);
    private final boolean takesOnlyNumbers;
    private final BusinessArithmetic arithmetic;
    private Items current;

    Flattened(List<Object> values, boolean takesOnlyNumbers, BusinessArithmetic arithmetic) {
        super(0, arithmetic.meter());
        this.takesOnlyNumbers = takesOnlyNumbers;
        this.arithmetic = arithmetic;
        this.current = Items.of(Sequence.list(values), arithmetic.meter());
    }

    static boolean isList(Object value) {
        return value instanceof Sequence || value instanceof Items;
    }

    @Override
    protected @Nullable Object advance() {
        while (true) {
            Object item = current.nextUnboxed();
            if (item instanceof WordRegister) {
                return item;
            } else if (item == null) {
                if (outer.isEmpty()) {
                    return null;
                }
                current = outer.pop();
            } else if (isList(item)) {
                Nesting.check(outer.size());
                outer.push(current);
                current = Items.of(item, arithmetic.meter());
            } else {
                return takesOnlyNumbers ? arithmetic.number(item) : item;
            }
        }
    }
}
