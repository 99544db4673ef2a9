package org.numtower.formula.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;

/** An object of a class that Python has in a module, such as a decimal context. Only these can be changed. */
public interface Instance extends Typed {
    /** Returns what Python's {@code repr} gives. */
    String repr();

    /** Returns an attribute other than a method, or null if there is none of that name. */
    default @Nullable Object attribute(String name) {
        return null;
    }

    default List<String> attributeNames() {
        return List.of();
    }

    /** Does {@code this.name = value}. */
    default void setAttribute(String name, Object value) {
        throw ErrorKind.ATTRIBUTE.error(
                "cannot set attribute " + Quoting.excerpt(name) + " of a " + Type.quotedName(this) + " object");
    }

    /** Returns {@code this[key]}. */
    default Object item(Object key) {
        throw ErrorKind.TYPE.error(Type.quotedName(this) + " object is not subscriptable");
    }

    /** Does {@code this[key] = value}. */
    default void setItem(Object key, Object value) {
        throw ErrorKind.TYPE.error(Type.quotedName(this) + " object does not support item assignment");
    }

    /** Returns what a loop over this object goes through, or null if it is not iterable. */
    default @Nullable Sequence contents() {
        return null;
    }
}
