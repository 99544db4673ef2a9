package org.numtower.formula.call;

import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Type;

/** What calling a type does. Its name stands for the type itself. */
public abstract class TypeConstructor extends Builtin {
    private final Type made;

    protected TypeConstructor(Type made, String signature, Cost cost, String summary, String example) {
        super(signature, cost, summary, example);
        this.made = made;
    }

    @Override
    public final Object value() {
        return made;
    }
}
