package org.numtower.formula.builtin;

import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/** The class methods of numbers. The receiver is the type. */
enum ClassMethod implements Member {
    FROM_NUMBER("from_number(number, /)"),
    FROM_FLOAT("from_float(f, /)"),
    FROM_DECIMAL("from_decimal(dec, /)"),
    FROMHEX("fromhex(text, /)");

    private final String signature;

    ClassMethod(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public boolean belongsTo(Type type) {
        return switch (this) {
            case FROM_NUMBER -> type != Type.INT;
            case FROM_FLOAT -> type == Type.FRACTION || type == Type.DECIMAL;
            case FROM_DECIMAL -> type == Type.FRACTION;
            case FROMHEX -> type == Type.FLOAT;
        };
    }

    @Override
    public Object call(Arguments arguments) {
        Object value = arguments.get(0);
        return switch (this) {
            case FROM_NUMBER -> convert(Values.toNumber(value), arguments);
            case FROM_FLOAT -> convert(intOr(Type.FLOAT, value), arguments);
            case FROM_DECIMAL -> convert(intOr(Type.DECIMAL, value), arguments);
            case FROMHEX -> Float64.parseHex(arguments.text(0));
        };
    }

    private static Object convert(Numeric number, Arguments arguments) {
        return arguments.environment().call(arguments.self(), number);
    }

    private static Numeric intOr(Type type, Object value) {
        if (Type.of(value) != type && !(Values.widened(value) instanceof Int)) {
            throw Errors.expected("a " + type.pythonName() + " or an int", value);
        }
        return Values.toNumber(value);
    }
}
