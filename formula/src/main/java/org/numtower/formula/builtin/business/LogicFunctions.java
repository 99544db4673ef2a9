package org.numtower.formula.builtin.business;

import java.util.List;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.LazyBuiltin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.BusinessArithmetic;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.None;

/** The choices, which evaluate only the arguments that they need, and {@code LET}. */
public final class LogicFunctions {
    public static final List<Builtin> ALL = List.of(
            new LazyBuiltin(
                    "IF(condition, then, otherwise)", "One of two values, by a condition.", "IF(12 >= 10, 0.9, 1)") {
                @Override
                public Object call(Operands operands) {
                    return operands.result(operands.isTrue(0, operands.value(0)) ? 1 : 2);
                }
            },
            new LazyBuiltin(
                    "SWITCH(value, match, result, ...)",
                    "The result after the first match that equals the value. A last argument by itself is the default.",
                    "SWITCH('AT', 'DE', 19%, 'AT', 20%, 0)") {
                @Override
                public Object call(Operands operands) {
                    return select(operands);
                }
            },
            new LazyBuiltin(
                    "COALESCE(value, fallback, ...)",
                    "The first value that is neither null nor missing.",
                    "COALESCE(null, 5)") {
                @Override
                public Object call(Operands operands) {
                    Object value = None.VALUE;
                    for (int i = 0; i < operands.count() && value instanceof None; i++) {
                        value = operands.resultIfPresent(i);
                    }
                    return value;
                }

                @Override
                public boolean prefersFirst() {
                    return true;
                }
            },
            new LazyBuiltin(
                    "AND(condition, ...)",
                    "Whether all the conditions hold. It stops at the first that does not.",
                    "AND(1 < 2, 2 < 3)") {
                @Override
                public Object call(Operands operands) {
                    return !hasCondition(operands, false);
                }
            },
            new LazyBuiltin(
                    "OR(condition, ...)",
                    "Whether any of the conditions holds. It stops at the first that does.",
                    "OR(n > 2 for n in [1, 2, 3])") {
                @Override
                public Object call(Operands operands) {
                    return hasCondition(operands, true);
                }
            },
            new LazyBuiltin("NOT(condition)", "The opposite of a condition.", "NOT(1 = 2)") {
                @Override
                public Object call(Operands operands) {
                    return !operands.isTrue(0, operands.value(0));
                }
            },
            new LazyBuiltin(
                    "LET(name, value, result, ...)",
                    "A result in which each name stands for the value after it.",
                    "LET(net, 80, tax, net * 19%, net + tax)") {
                @Override
                public Object call(Operands operands) {
                    for (int i = 1; i < operands.count(); i += 2) {
                        operands.bind(i - 1, operands.value(i));
                    }
                    return operands.result(operands.count() - 1);
                }

                @Override
                public boolean bindsNames() {
                    return true;
                }
            });

    private LogicFunctions() {}

    private static Object select(LazyBuiltin.Operands operands) {
        Object value = operands.value(0);
        for (int i = 1; i + 1 < operands.count(); i += 2) {
            if (operands.environment().comparisons().holds(Relation.EQUAL, value, operands.value(i))) {
                return operands.result(i + 1);
            }
        }
        if (operands.count() % 2 == 1) {
            throw ErrorKind.VALUE.error("SWITCH has no match for " + BusinessArithmetic.describe(value)
                    + ", and no default" + None.cause(value));
        }
        return operands.result(operands.count() - 1);
    }

    /** Tells whether some argument, or some item of one that is a list, has a truth value. */
    private static boolean hasCondition(LazyBuiltin.Operands operands, boolean truth) {
        for (int i = 0; i < operands.count(); i++) {
            Object value = operands.value(i);
            Items items = Flattened.isList(value)
                    ? operands.environment().arithmetic().items(value)
                    : null;
            for (Object item = items == null ? value : items.next();
                    item != null;
                    item = items == null ? null : items.next()) {
                if (operands.isTrue(i, item) == truth) {
                    return true;
                }
            }
        }
        return false;
    }
}
