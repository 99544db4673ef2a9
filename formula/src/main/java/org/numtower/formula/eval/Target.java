package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.List;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Sequence;
import org.numtower.kernel.work.Steps;

/** What an assignment or a loop binds a value to. */
abstract class Target {
    abstract void assign(Object value, Frame frame);

    static Target local(int index) {
        return new Target() {
            @Override
            void assign(Object value, Frame frame) {
                frame.locals[index] = value;
            }
        };
    }

    /** Returns an attribute or an item. */
    static Target part(Postfix path) {
        return new Target() {
            @Override
            void assign(Object value, Frame frame) {
                path.assign(value, frame);
            }
        };
    }

    /** Returns a target for each item of a value. The starred one, unless its index is -1, gets a list of what the others leave. */
    static Target unpacking(List<Target> targets, int star, int column) {
        int needed = star < 0 ? targets.size() : targets.size() - 1;
        return new Target() {
            @Override
            void assign(Object value, Frame frame) {
                if (star < 0 && value instanceof Sequence row && row.size() == needed) {
                    frame.meter.charge(Steps.ITEM * needed);
                    for (int i = 0; i < needed; i++) {
                        targets.get(i).assign(row.get(i), frame);
                    }
                    return;
                }
                Items items = frame.environment().arithmetic().items(value);
                List<Object> values = star < 0 ? items.take(needed + 1) : items.toList();
                if (values.size() < needed) {
                    throw ErrorKind.VALUE.error(
                            "not enough values to unpack: expected " + needed + ", got " + values.size(), column);
                } else if (star < 0 && values.size() > needed) {
                    throw ErrorKind.VALUE.error("too many values to unpack: expected " + needed, column);
                } else if (star >= 0) {
                    List<Object> middle = values.subList(star, star + values.size() - needed);
                    Sequence rest = Sequence.list(new ArrayList<>(middle));
                    middle.clear();
                    values.add(star, rest);
                }
                for (int i = 0; i < values.size(); i++) {
                    targets.get(i).assign(values.get(i), frame);
                }
            }
        };
    }
}
