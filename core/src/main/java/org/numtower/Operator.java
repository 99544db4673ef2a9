package org.numtower;

/**
 * Python's binary operators, as the hooks {@link Numeric#tryForward} and {@link Numeric#tryReverse} receive them.
 * {@code divmod} is not among them: it is {@link #FLOOR_DIVIDE} and {@link #FLOOR_MOD} together.
 */
public enum Operator {
    /** {@code a + b}. */
    ADD("+"),
    /** {@code a - b}. */
    SUBTRACT("-"),
    /** {@code a * b}. */
    MULTIPLY("*"),
    /** {@code a / b}. */
    DIVIDE("/"),
    /** {@code a // b}. */
    FLOOR_DIVIDE("//"),
    /** {@code a % b}. */
    FLOOR_MOD("%"),
    /** {@code a ** b}. */
    POW("**"),
    /** {@code a << b}. */
    SHIFT_LEFT("<<"),
    /** {@code a >> b}. */
    SHIFT_RIGHT(">>"),
    /** {@code a & b}. */
    AND("&"),
    /** {@code a | b}. */
    OR("|"),
    /** {@code a ^ b}. */
    XOR("^");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    /** {@return the operator as Python spells it} */
    public String symbol() {
        return symbol;
    }

    /**
     * Applies this operator by the protocol that {@link Numeric} describes: {@code ADD.apply(a, b)} is
     * {@code a.add(b)}.
     *
     * @param left the left operand
     * @param right the right operand
     * @return the result
     * @throws UnsupportedOperandException if the operator is not defined for the two types
     */
    public Numeric apply(Numeric left, Numeric right) {
        return Dispatch.apply(this, left, right);
    }
}
