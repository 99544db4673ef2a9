package org.numtower.formula.value;

import java.time.LocalDate;
import org.numtower.Complex;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;

/** The types of the language, which are values too. */
public enum Type implements Typed {
    BOOL("bool"),
    INT("int"),
    FRACTION("Fraction"),
    EXACT_REAL("ExactReal"),
    FLOAT("float"),
    COMPLEX("complex"),
    DECIMAL("Decimal"),
    STR("str"),
    LIST("list"),
    TUPLE("tuple"),
    RANGE("range"),
    TYPE("type"),
    NONE("NoneType"),
    GENERATOR("generator"),
    ITERATOR("iterator"),
    DATE("date"),
    RECORD("record"),
    FUNCTION("builtin_function_or_method"),
    MODULE("module"),
    LINEAR_REGRESSION("LinearRegression"),
    CONTEXT("Context"),
    SIGNAL_DICT("SignalDict"),
    DECIMAL_TUPLE("DecimalTuple");

    private final String pythonName;

    Type(String pythonName) {
        this.pythonName = pythonName;
    }

    public static Type of(Object value) {
        if (value instanceof Numeric) {
            return ofNumber(value);
        } else if (value instanceof Boolean) {
            return BOOL;
        } else if (value instanceof String) {
            return STR;
        } else if (value instanceof LocalDate) {
            return DATE;
        }
        return ((Typed) value).type();
    }

    private static Type ofNumber(Object number) {
        if (number instanceof Rational) {
            return number instanceof Int ? INT : FRACTION;
        } else if (number instanceof Complex) {
            return number instanceof Float64 ? FLOAT : number instanceof Real ? EXACT_REAL : COMPLEX;
        }
        return DECIMAL;
    }

    /** Returns the name of a value's type as messages show it. */
    public static String quotedName(Object value) {
        return "'" + of(value).pythonName() + "'";
    }

    public String pythonName() {
        return pythonName;
    }

    public boolean isNumber() {
        return compareTo(DECIMAL) <= 0;
    }

    public String qualifiedName() {
        if (this == LINEAR_REGRESSION) {
            return "statistics." + pythonName();
        }
        return (this == FRACTION ? "fractions." : this == DECIMAL || compareTo(CONTEXT) >= 0 ? "decimal." : "")
                + pythonName();
    }

    @Override
    public Type type() {
        return TYPE;
    }
}
