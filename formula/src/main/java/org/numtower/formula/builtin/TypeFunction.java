package org.numtower.formula.builtin;

import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;

/** What calling a type does. The name of each of these stands for the type itself. */
enum TypeFunction implements Builtin {
    BOOL(Type.BOOL, "(x=False, /)"),
    INT(Type.INT, "(x=0, /, base=10)"),
    FRACTION(Type.FRACTION, "(numerator=0, denominator=None)"),
    FLOAT(Type.FLOAT, "(x=0, /)"),
    COMPLEX(Type.COMPLEX, "(real=0, imag=0)"),
    DECIMAL(Type.DECIMAL, "(value='0')"),
    STR(Type.STR, "(object='')"),
    LIST(Type.LIST, "(iterable=(), /)"),
    TUPLE(Type.TUPLE, "(iterable=(), /)"),
    RANGE(Type.RANGE, "(start_or_stop, stop=..., step=1, /)"),
    TYPE(Type.TYPE, "(object, /)");

    private static final TypeFunction[] ALL = values();

    private final Type made;
    private final String signature;

    TypeFunction(Type made, String parameters) {
        this.made = made;
        this.signature = made.pythonName() + parameters;
    }

    /** Returns the function of a type, or throws a {@code TypeError} for a type that cannot be called. */
    static TypeFunction of(Type type) {
        for (TypeFunction function : ALL) {
            if (function.made == type) {
                return function;
            }
        }
        throw ErrorKind.TYPE.error("cannot create '" + type.pythonName() + "' instances");
    }

    /** Returns the type that a built-in name stands for. */
    static @Nullable Type typeNamed(String name) {
        TypeFunction function = Builtin.find(ALL, name);
        return function == null ? null : function.made;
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
            case STR -> Printer.str(arguments.getOr(0, ""), arguments.environment());
            case LIST, TUPLE -> Sequence.from(this == LIST, arguments.getOr(0, ""));
            case RANGE -> Constructors.newRange(arguments);
            case TYPE -> Type.of(arguments.get(0));
        };
    }
}
