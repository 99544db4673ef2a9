package org.numtower.formula.call;

import java.util.List;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Type;

/** A method. Its signature leaves out the receiver, which is {@link Arguments#self}. */
public abstract class Member extends Builtin {
    private final List<Type> owners;

    protected Member(String signature, Cost cost, String summary, String example, Type... owners) {
        super(signature, cost, summary, example);
        this.owners = List.of(owners);
    }

    public final boolean belongsTo(Type type) {
        return owners.contains(type == Type.BOOL ? Type.INT : type);
    }

    /** Tells whether this is a class method, whose receiver is the type. */
    public boolean takesType() {
        return false;
    }
}
