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
            Member.of(
                    "list.count(value, /)",
                    Cost.LINEAR,
                    "How many items equal a value. Tuples have it too.",
                    "continued_fraction(89/55).count(1)",
                    a -> {
                        int count = 0;
                        for (int at = indexOf(a, 0); at >= 0; at = indexOf(a, at + 1)) {
                            count++;
                        }
                        return Int.of(count);
                    },
                    Type.LIST,
                    Type.TUPLE),
            Member.of(
                    "list.index(value, /)",
                    Cost.LINEAR,
                    "The index of the first item that equals a value. Tuples have it too.",
                    "[1/2, 1/3].index(1/3)",
                    a -> {
                        int at = indexOf(a, 0);
                        if (at < 0) {
                            throw ErrorKind.VALUE.error("the value is not in the "
                                    + Type.of(a.self()).pythonName());
                        }
                        return Int.of(at);
                    },
                    Type.LIST,
                    Type.TUPLE));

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
