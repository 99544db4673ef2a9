package org.numtower.real;

/** What a {@link Recipe} does to its operands. */
enum Operation {
    RATIONAL,
    PI,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** The base is positive, unless the exponent is written as a whole number. */
    POWER,
    NEGATE,
    /** Only for an operand whose sign could not be decided. */
    ABS,
    EXP,
    EXPM1,
    LOG,
    LOG1P,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    GAMMA,
    /** The logarithm of the absolute value of gamma. */
    LGAMMA,
    ERF,
    ERFC;

    /** Tells whether this is one of the special functions, whose digits take far longer than the elementary ones'. */
    boolean isSpecial() {
        return this == GAMMA || this == LGAMMA || this == ERF || this == ERFC;
    }
}
