package org.numtower.cli.eval;

import org.jspecify.annotations.Nullable;
import org.numtower.Complex;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.cli.syntax.ErrorKind;

/** The types of the language. Calling one converts to it. */
enum Type implements Builtin {
    BOOL("bool(x=False, /)"),
    INT("int(x=0, /, base=10)"),
    FRACTION("Fraction(numerator=0, denominator=None)"),
    FLOAT("float(x=0, /)"),
    COMPLEX("complex(real=0, imag=0)"),
    DECIMAL("Decimal(value='0')"),
    STR("str(object='')"),
    LIST("list(iterable=(), /)"),
    TUPLE("tuple(iterable=(), /)"),
    RANGE("range(start_or_stop, stop=..., step=1, /)"),
    TYPE("type(object, /)"),
    NONE("NoneType()"),
    GENERATOR("generator()"),
    ITERATOR("iterator()"),
    FUNCTION("builtin_function_or_method()"),
    MODULE("module()");

    private final String signature;

    Type(String signature) {
        this.signature = signature;
    }

    static Type of(Object value) {
        if (value instanceof Numeric) {
            return ofNumber(value);
        } else if (value instanceof Boolean) {
            return BOOL;
        } else if (value instanceof String) {
            return STR;
        } else if (value instanceof Sequence sequence) {
            return sequence.isList() ? LIST : TUPLE;
        } else if (value instanceof Range) {
            return RANGE;
        } else if (value instanceof Items) {
            return value instanceof Generator ? GENERATOR : ITERATOR;
        } else if (value instanceof Type || value instanceof Level) {
            return TYPE;
        } else if (value instanceof Builtin || value instanceof Method) {
            return FUNCTION;
        }
        return value instanceof Library ? MODULE : NONE;
    }

    private static Type ofNumber(Object number) {
        if (number instanceof Rational) {
            return number instanceof Int ? INT : FRACTION;
        } else if (number instanceof Complex) {
            return number instanceof Float64 ? FLOAT : COMPLEX;
        }
        return DECIMAL;
    }

    /** Returns the type that a built-in name stands for. */
    static @Nullable Type named(String name) {
        Type type = Builtin.find(values(), name);
        return type != null && type.isConstructible() ? type : null;
    }

    /** Returns the name of a value's type as messages show it. */
    static String quotedName(Object value) {
        return "'" + of(value).pythonName() + "'";
    }

    boolean isConstructible() {
        return compareTo(TYPE) <= 0;
    }

    boolean isNumber() {
        return compareTo(DECIMAL) <= 0;
    }

    String qualifiedName() {
        return (this == FRACTION ? "fractions." : this == DECIMAL ? "decimal." : "") + pythonName();
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        return switch (this) {
            case BOOL -> arguments.isTrue(0);
            case INT -> Constructors.newInt(arguments);
            case FRACTION -> Constructors.newFraction(arguments);
            case FLOAT -> Constructors.newFloat(arguments.getOr(0, Int.ZERO));
            case COMPLEX -> Constructors.newComplex(arguments);
            case DECIMAL -> Constructors.newDecimal(arguments.getOr(0, Int.ZERO));
            case STR -> Printer.str(arguments.getOr(0, ""), arguments.context());
            case LIST, TUPLE -> Sequence.from(this == LIST, arguments.getOr(0, ""));
            case RANGE -> Constructors.newRange(arguments);
            case TYPE -> of(arguments.get(0));
            case NONE, GENERATOR, ITERATOR, FUNCTION, MODULE ->
                throw ErrorKind.TYPE.error("cannot create '" + pythonName() + "' instances");
        };
    }
}
