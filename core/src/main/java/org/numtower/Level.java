package org.numtower;

import java.util.Objects;

/** Where a number stands in the tower, which decides the built-in type that it falls to. Narrowest first. */
enum Level {
    INTEGRAL,
    RATIONAL,
    REAL,
    COMPLEX,
    /** Beside the tower: only integers widen to it, and it widens to nothing. */
    DECIMAL,
    /** A bare {@link Numeric}, which has no built-in counterpart. */
    NONE;

    static Level of(Numeric number) {
        // A test for a final class is one comparison, where a failing test for an interface is a search.
        if (number instanceof Int) {
            return INTEGRAL;
        } else if (number instanceof Fraction) {
            return RATIONAL;
        } else if (number instanceof Float64) {
            return REAL;
        } else if (number instanceof Complex128) {
            return COMPLEX;
        }
        return number instanceof Decimal ? DECIMAL : ofUserType(number);
    }

    private static Level ofUserType(Numeric number) {
        Objects.requireNonNull(number, "number");
        if (number instanceof Integral) {
            return INTEGRAL;
        } else if (number instanceof Rational) {
            return RATIONAL;
        } else if (number instanceof Real) {
            return REAL;
        }
        return number instanceof Complex ? COMPLEX : NONE;
    }

    static boolean isBuiltIn(Numeric number) {
        return number instanceof Int
                || number instanceof Fraction
                || number instanceof Float64
                || number instanceof Complex128
                || number instanceof Decimal;
    }

    /** Returns the narrowest level that holds both numbers, or {@link #NONE}. */
    static Level shared(Numeric left, Numeric right) {
        return of(left).join(of(right));
    }

    /** Returns the narrowest level that holds both this one and the other, or {@link #NONE}. */
    Level join(Level other) {
        if (this == other) {
            return this;
        }
        Level wider = compareTo(other) > 0 ? this : other;
        return wider == DECIMAL && this != INTEGRAL && other != INTEGRAL ? NONE : wider;
    }

    boolean supports(Operator operator) {
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POW -> this != NONE;
            case FLOOR_DIVIDE, FLOOR_MOD -> hasOrder();
            case SHIFT_LEFT, SHIFT_RIGHT, AND, OR, XOR -> this == INTEGRAL;
        };
    }

    boolean hasOrder() {
        return this != COMPLEX && this != NONE;
    }

    /** Returns the nearest built-in value, or the number itself if it is built in or has none. */
    static Numeric toBuiltIn(Numeric number) {
        return switch (of(number)) {
            case INTEGRAL -> ((Integral) number).toInt();
            case RATIONAL -> ((Rational) number).toFraction();
            case REAL -> Float64.of(((Real) number).doubleValue());
            case COMPLEX -> Complex128.from((Complex) number);
            case DECIMAL, NONE -> number;
        };
    }
}
