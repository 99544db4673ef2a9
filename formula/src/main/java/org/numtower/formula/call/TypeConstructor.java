package org.numtower.formula.call;

import java.util.function.Function;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Type;

/** What calling a type does. Its name stands for the type itself. */
public final class TypeConstructor extends Builtin {
    private final Type made;
    private final Function<Arguments, Object> body;

    public TypeConstructor(
            Type made, String signature, Cost cost, String summary, String example, Function<Arguments, Object> body) {
        super(signature, cost, summary, example);
        this.made = made;
        this.body = body;
    }

    @Override
    public Object call(Arguments arguments) {
        return body.apply(arguments);
    }

    @Override
    public Object value() {
        return made;
    }
}
