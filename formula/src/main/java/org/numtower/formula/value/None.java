package org.numtower.formula.value;

/** Python's {@code None}. */
public enum None implements Typed {
    VALUE;

    @Override
    public Type type() {
        return Type.NONE;
    }
}
