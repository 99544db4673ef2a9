package org.numtower.formula.builtin;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Typed;
import org.numtower.formula.value.Values;

/**
 * A method as a value.
 *
 * @param self the receiver, or null if it is to be the first argument, as in {@code int.bit_length(5)}
 */
record Method(Member member, Type owner, @Nullable Object self) implements Typed {
    Object call(Environment environment, List<Object> positional, Map<String, Object> keywords) {
        if (self != null) {
            return member.call(Signature.of(member).bind(environment, self, positional, keywords));
        } else if (positional.isEmpty() || !Attributes.hasMethodsOf(positional.get(0), owner, environment)) {
            throw ErrorKind.TYPE.error(owner.pythonName() + "." + member.pythonName() + "() needs a first argument"
                    + " of type '" + owner.pythonName() + "'");
        }
        Method bound = new Method(member, owner, Values.widened(positional.get(0)));
        return bound.call(environment, positional.subList(1, positional.size()), keywords);
    }

    @Override
    public Type type() {
        return Type.FUNCTION;
    }
}
