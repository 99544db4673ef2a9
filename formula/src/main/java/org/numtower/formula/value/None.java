package org.numtower.formula.value;

import org.jspecify.annotations.Nullable;

/** Python's {@code None}, and a program's null. Every one is the same value, but one from a program knows where it came from. */
public final class None implements Typed {
    public static final None VALUE = new None(null);

    private final @Nullable Origin origin;

    None(@Nullable Origin origin) {
        this.origin = origin;
    }

    /** Returns the null that stands for something missing. */
    public static None missing(String name) {
        return new None(Origin.of(name));
    }

    /** Returns where a null came from, or the word itself. */
    public String source() {
        return origin == null ? "null" : origin.toString();
    }

    /** Returns the end of an error's message that says where a value came from, if it is a program's null. */
    public static String cause(Object value) {
        return value instanceof None none && none.origin != null ? "; " + none.origin + " is null" : "";
    }

    @Override
    public Type type() {
        return Type.NONE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof None;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
