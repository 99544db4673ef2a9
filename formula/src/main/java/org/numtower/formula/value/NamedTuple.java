package org.numtower.formula.value;

import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A tuple whose items are also its attributes, in the order of {@link #attributeNames}. */
public interface NamedTuple extends Instance {
    @Override
    Sequence contents();

    @Override
    default @Nullable Object attribute(String name) {
        int index = attributeNames().indexOf(name);
        return index < 0 ? null : contents().get(index);
    }

    @Override
    default Object item(Object key) {
        return Subscripts.item(contents(), key, Meter.withoutBudget());
    }

    @Override
    default String repr() {
        return repr(Object::toString);
    }

    /** Returns the type's name and the named items, each of which a function writes. */
    default String repr(Function<Object, String> itemText) {
        StringJoiner text = new StringJoiner(", ", type().pythonName() + "(", ")");
        for (int i = 0; i < contents().size(); i++) {
            text.add(attributeNames().get(i) + "=" + itemText.apply(contents().get(i)));
        }
        return text.toString();
    }
}
