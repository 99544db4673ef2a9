package org.numtower.formula.builtin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Type;

/** The everyday methods of {@code Decimal}, in Python's default context. */
enum DecimalMethod implements Member {
    QUANTIZE("quantize(exp, rounding=None)"),
    TO_INTEGRAL_VALUE("to_integral_value(rounding=None)"),
    NORMALIZE("normalize()"),
    ADJUSTED("adjusted()"),
    IS_ZERO("is_zero()");

    private final String signature;

    DecimalMethod(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public boolean belongsTo(Type type) {
        return type == Type.DECIMAL;
    }

    @Override
    public Object call(Arguments arguments) {
        Decimal self = (Decimal) arguments.self();
        BigDecimal value = self.toBigDecimal();
        return switch (this) {
            case QUANTIZE -> self.round(scaleOf(arguments.get(0)), mode(arguments, 1));
            case TO_INTEGRAL_VALUE -> toIntegral(self, mode(arguments, 0));
            case NORMALIZE -> Decimal.of(self.plus().toBigDecimal().stripTrailingZeros());
            case ADJUSTED -> Int.of(value.precision() - 1L - value.scale());
            case IS_ZERO -> self.isZero();
        };
    }

    private static int scaleOf(Object pattern) {
        if (pattern instanceof Float64) {
            throw Errors.expected("a Decimal or an int", pattern);
        }
        return Constructors.toDecimal(pattern).toBigDecimal().scale();
    }

    private static Decimal toIntegral(Decimal value, RoundingMode mode) {
        return value.toBigDecimal().scale() <= 0 ? value : Decimal.from(value.round(mode));
    }

    private static RoundingMode mode(Arguments arguments, int index) {
        return RoundingModes.named(arguments.textOr(index, "half_even"));
    }
}
