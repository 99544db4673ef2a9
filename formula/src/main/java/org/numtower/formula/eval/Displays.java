package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.List;
import org.numtower.formula.builtin.text.Formatting;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** The nodes that put values together: lists, tuples and f-strings. */
final class Displays {
    private Displays() {}

    /** An item or an argument, which with a star stands for each item of its value. */
    record Item(Node node, boolean isStarred) {}

    static List<Object> evaluate(Item[] items, Frame frame) {
        List<Object> values = new ArrayList<>(items.length);
        for (Item item : items) {

            Object value = WordRegister.boxed(item.node().run(frame));
            if (item.isStarred()) {
                Items.of(value, frame.meter).addTo(values);
            } else {
                values.add(value);
            }
        }
        return values;
    }

    static Node sequence(boolean isList, Item[] items, int column) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                try {
                    frame.meter.charge(Steps.ITEM);
                    return Sequence.of(isList, evaluate(items, frame));
                } catch (RuntimeException e) {
                    throw frame.placed(e, column);
                }
            }
        };
    }

    static Node interpolation(Item[] parts, int column) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                try {
                    frame.meter.charge(Steps.ITEM);
                    return Strings.join("", evaluate(parts, frame), frame.meter);
                } catch (RuntimeException e) {
                    throw frame.placed(e, column);
                }
            }
        };
    }

    static Node field(Node value, String conversion, Node spec, int column) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                Object shown = WordRegister.boxed(value.run(frame));
                String specText = (String) spec.run(frame);
                try {
                    return Formatting.field(shown, conversion, specText, frame.environment());
                } catch (RuntimeException e) {
                    throw frame.placed(e, column);
                }
            }
        };
    }
}
