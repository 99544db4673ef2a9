package org.numtower.formula.call;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/**
 * A method as a value.
 *
 * @param self the receiver, or null if it is to be the first argument, as in {@code int.bit_length(5)}
 */
public record Method(Member member, Type owner, @Nullable Object self) implements Invocable {
    @Override
    public Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
        if (self != null) {
            return member.invoke(environment, self, positional, keywords);
        } else if (positional.isEmpty() || !hasMethodsOf(positional.get(0), owner, environment)) {
            throw ErrorKind.TYPE.error(owner.pythonName() + "." + member.name() + "() needs a first argument"
                    + " of type '" + owner.pythonName() + "'");
        }
        Method bound = new Method(member, owner, Values.widened(positional.get(0)));
        return bound.invoke(environment, positional.subList(1, positional.size()), keywords);
    }

    /** Tells whether a value can be the receiver of a type's methods. */
    private static boolean hasMethodsOf(Object value, Type owner, Environment environment) {
        Type type = Type.of(Values.widened(value));
        return type == owner
                || (type == Type.INT
                        && (owner == Type.BOOL
                                || (owner == Type.FRACTION
                                        && environment.arithmetic().mergesRationals())));
    }
}
