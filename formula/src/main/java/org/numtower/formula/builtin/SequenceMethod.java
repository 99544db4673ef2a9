package org.numtower.formula.builtin;

import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Comparisons;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;

/** The methods that lists and tuples share. */
enum SequenceMethod implements Member {
    COUNT("count(value, /)"),
    INDEX("index(value, /)");

    private final String signature;

    SequenceMethod(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public boolean belongsTo(Type type) {
        return type == Type.LIST || type == Type.TUPLE;
    }

    @Override
    public Object call(Arguments arguments) {
        Sequence self = (Sequence) arguments.self();
        int count = 0;
        for (int i = 0; i < self.size(); i++) {
            Errors.stopIfInterrupted();
            if (Comparisons.matches(self.get(i), arguments.get(0))) {
                if (this == INDEX) {
                    return Int.of(i);
                }
                count++;
            }
        }
        if (this == INDEX) {
            throw ErrorKind.VALUE.error(
                    "the value is not in the " + Type.of(self).pythonName());
        }
        return Int.of(count);
    }
}
