package org.numtower;

/**
 * The two results of Python's {@code divmod}.
 *
 * @param <Q> the type of the quotient
 * @param <R> the type of the remainder
 * @param quotient {@code a // b}
 * @param remainder {@code a % b}
 */
public record DivMod<Q extends Numeric, R extends Numeric>(Q quotient, R remainder) {
    /** Returns the pair as Python prints it, with {@code str} for the parts: {@code (3, 1/2)}. */
    @Override
    public String toString() {
        return "(" + quotient + ", " + remainder + ")";
    }
}
