package org.numtower.formula.builtin.sequences;

import java.util.List;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Member;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Comparisons;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;

/** The methods that lists and tuples share. */
public final class SequenceMethods {
    public static final List<Builtin> ALL = List.of(
            new Member(
                    "list.count(value, /)",
                    Cost.LINEAR,
                    "How many items equal a value. Tuples have it too.",
                    "continued_fraction(89/55).count(1)",
                    Type.LIST,
                    Type.TUPLE) {
                @Override
                public Object call(Arguments arguments) {
                    int count = 0;
                    for (int at = indexOf(arguments, 0); at >= 0; at = indexOf(arguments, at + 1)) {
                        count++;
                    }
                    return Int.of(count);
                }
            },
            new Member(
                    "list.index(value, /)",
                    Cost.LINEAR,
                    "The index of the first item that equals a value. Tuples have it too.",
                    "[1/2, 1/3].index(1/3)",
                    Type.LIST,
                    Type.TUPLE) {
                @Override
                public Object call(Arguments arguments) {
                    int at = indexOf(arguments, 0);
                    if (at < 0) {
                        throw ErrorKind.VALUE.error("the value is not in the "
                                + Type.of(arguments.self()).pythonName());
                    }
                    return Int.of(at);
                }
            });

    private SequenceMethods() {}

    private static int indexOf(Arguments arguments, int from) {
        Sequence self = (Sequence) arguments.self();
        Comparisons comparisons = arguments.environment().comparisons();
        for (int i = from; i < self.size(); i++) {
            Errors.stopIfInterrupted();
            if (comparisons.matches(self.get(i), arguments.get(0))) {
                return i;
            }
        }
        return -1;
    }
}
