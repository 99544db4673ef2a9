package org.numtower.formula.builtin;

import org.numtower.Complex;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/** The methods of numbers. */
enum NumberMethod implements Member {
    CONJUGATE("conjugate()"),
    AS_INTEGER_RATIO("as_integer_ratio()"),
    IS_INTEGER("is_integer()"),
    BIT_LENGTH("bit_length()"),
    BIT_COUNT("bit_count()"),
    HEX("hex()"),
    LIMIT_DENOMINATOR("limit_denominator(max_denominator=1000000)");

    private static final long DEFAULT_MAX_DENOMINATOR = 1_000_000;

    private final String signature;

    NumberMethod(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public boolean belongsTo(Type type) {
        return switch (this) {
            case CONJUGATE -> true;
            case AS_INTEGER_RATIO -> type != Type.COMPLEX;
            case IS_INTEGER -> type != Type.COMPLEX && type != Type.DECIMAL;
            case BIT_LENGTH, BIT_COUNT -> type == Type.INT;
            case HEX -> type == Type.FLOAT;
            case LIMIT_DENOMINATOR -> type == Type.FRACTION;
        };
    }

    @Override
    public Object call(Arguments arguments) {
        Object self = arguments.self();
        return switch (this) {
            case CONJUGATE -> self instanceof Complex number ? number.conjugate() : self;
            case AS_INTEGER_RATIO -> terms(Values.toFraction(self), arguments.environment());
            case IS_INTEGER -> self instanceof Float64 number ? number.isInteger() : ((Rational) self).isInteger();
            case BIT_LENGTH -> Int.of(((Int) self).bitLength());
            case BIT_COUNT -> Int.of(((Int) self).bitCount());
            case HEX -> ((Float64) self).toHexString();
            case LIMIT_DENOMINATOR ->
                Values.toFraction(self)
                        .limitDenominator(Roundings.floor(arguments.getOr(0, Int.of(DEFAULT_MAX_DENOMINATOR))));
        };
    }

    private static Sequence terms(Fraction value, Environment environment) {
        environment.digits().check(value);
        return Sequence.pair(value.numerator(), value.denominator());
    }
}
