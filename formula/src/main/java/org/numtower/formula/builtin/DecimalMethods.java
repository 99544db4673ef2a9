package org.numtower.formula.builtin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Type;

/** The everyday methods of {@code Decimal}, in Python's default context. */
final class DecimalMethods {
    static final Builtin[] ALL = {
        new Member(
                "Decimal.quantize(exp, rounding=None)",
                Cost.RADIX,
                "The value rounded to the exponent of exp.",
                "Decimal('7.325').quantize(Decimal('.01'), decimal.ROUND_UP)",
                Type.DECIMAL) {
            @Override
            Object call(Arguments arguments) {
                return self(arguments).round(scaleOf(arguments.get(0)), mode(arguments, 1));
            }
        },
        new Member(
                "Decimal.to_integral_value(rounding=None)",
                Cost.RADIX,
                "The value rounded to a whole Decimal.",
                "Decimal('2.5').to_integral_value()",
                Type.DECIMAL) {
            @Override
            Object call(Arguments arguments) {
                return toIntegral(self(arguments), mode(arguments, 0));
            }
        },
        new Member(
                "Decimal.normalize()",
                Cost.RADIX,
                "The value without trailing zeros.",
                "Decimal('1.500').normalize()",
                Type.DECIMAL) {
            @Override
            Object call(Arguments arguments) {
                return Decimal.of(self(arguments).plus().toBigDecimal().stripTrailingZeros());
            }
        },
        new Member(
                "Decimal.adjusted()",
                Cost.RADIX,
                "The exponent of the leading digit.",
                "Decimal('321e5').adjusted()",
                Type.DECIMAL) {
            @Override
            Object call(Arguments arguments) {
                BigDecimal value = self(arguments).toBigDecimal();
                return Int.of(value.precision() - 1L - value.scale());
            }
        },
        new Member(
                "Decimal.is_zero()",
                Cost.RADIX,
                "Whether the value is zero.",
                "Decimal('0.00').is_zero()",
                Type.DECIMAL) {
            @Override
            Object call(Arguments arguments) {
                return self(arguments).isZero();
            }
        },
    };

    private DecimalMethods() {}

    private static Decimal self(Arguments arguments) {
        return (Decimal) arguments.self();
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
