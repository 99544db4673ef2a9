package org.numtower.formula.call;

import java.util.List;
import java.util.function.Function;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Type;

/** A method. Its signature leaves out the receiver, which is {@link Arguments#self}. */
public abstract class Member extends Builtin {
    private final List<Type> owners;
    private boolean takesType;

    protected Member(String signature, Cost cost, String summary, String example, Type... owners) {
        super(signature, cost, summary, example);
        this.owners = List.of(owners);
    }

    public static Member of(
            String signature,
            Cost cost,
            String summary,
            String example,
            Function<Arguments, Object> body,
            Type... owners) {
        return new Member(signature, cost, summary, example, owners) {
            @Override
            public Object call(Arguments arguments) {
                return body.apply(arguments);
            }
        };
    }

    /** Declares a class method. */
    public static Member ofClass(
            String signature,
            Cost cost,
            String summary,
            String example,
            Function<Arguments, Object> body,
            Type... owners) {
        Member member = of(signature, cost, summary, example, body, owners);
        member.takesType = true;
        return member;
    }

    public final boolean belongsTo(Type type) {
        return owners.contains(type == Type.BOOL ? Type.INT : type);
    }

    /** Tells whether this is a class method, whose receiver is the type. */
    public final boolean takesType() {
        return takesType;
    }
}
