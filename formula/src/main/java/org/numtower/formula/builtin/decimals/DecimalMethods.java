package org.numtower.formula.builtin.decimals;

import java.util.List;
import org.numtower.formula.call.Builtin;

/** The methods of {@code Decimal}, of a context, and of its flags. */
public final class DecimalMethods {
    public static final List<Builtin> ALL = List.of(
            new DecimalMethod("sqrt(context=None)", "The square root.", "Decimal('2').sqrt()"),
            new DecimalMethod("exp(context=None)", "e to the power of the value.", "Decimal('1').exp()"),
            new DecimalMethod("ln(context=None)", "The natural logarithm.", "Decimal('2').ln()"),
            new DecimalMethod("log10(context=None)", "The common logarithm.", "Decimal('2').log10()"),
            new DecimalMethod(
                    "fma(other, third, context=None)",
                    "The value times other, plus third, rounded once.",
                    "Decimal('1.5').fma(3, 5)"),
            new DecimalMethod(
                    "quantize(exp, rounding=None, context=None)",
                    "The value rounded to the exponent of exp.",
                    "Decimal('7.325').quantize(Decimal('.01'), decimal.ROUND_UP)"),
            new DecimalMethod(
                    "to_integral_value(rounding=None, context=None)",
                    "The value rounded to a whole Decimal.",
                    "Decimal('2.5').to_integral_value()"),
            new DecimalMethod(
                    "to_integral(rounding=None, context=None)",
                    "The same as to_integral_value.",
                    "Decimal('2.5').to_integral()"),
            new DecimalMethod(
                    "to_integral_exact(rounding=None, context=None)",
                    "As to_integral_value, but it signals the rounding.",
                    "Decimal('2.5').to_integral_exact()"),
            new DecimalMethod(
                    "normalize(context=None)", "The value without trailing zeros.", "Decimal('1.500').normalize()"),
            new DecimalMethod(
                    "remainder_near(other, context=None)",
                    "The remainder when the quotient is rounded to the nearest integer.",
                    "Decimal('18').remainder_near(10)"),
            new DecimalMethod(
                    "scaleb(other, context=None)",
                    "The value times 10 to the power other.",
                    "Decimal('1.5').scaleb(3)"),
            new DecimalMethod(
                    "logb(context=None)", "The exponent of the leading digit, as a Decimal.", "Decimal('250').logb()"),
            new DecimalMethod("adjusted()", "The exponent of the leading digit.", "Decimal('321e5').adjusted()"),
            new DecimalMethod("as_tuple()", "The sign, the digits and the exponent.", "Decimal('-1.50').as_tuple()"),
            new DecimalMethod(
                    "to_eng_string(context=None)",
                    "The text, with any exponent a multiple of three.",
                    "Decimal('1.2e4').to_eng_string()"),
            new DecimalMethod(
                    "compare(other, context=None)", "-1, 0 or 1 as a Decimal, or NaN.", "Decimal('1').compare(2)"),
            new DecimalMethod(
                    "compare_signal(other, context=None)",
                    "As compare, but any NaN is invalid.",
                    "Decimal('1').compare_signal(2)"),
            new DecimalMethod(
                    "compare_total(other, context=None)",
                    "An order that tells all representations apart.",
                    "Decimal('1.0').compare_total(1)"),
            new DecimalMethod(
                    "compare_total_mag(other, context=None)",
                    "As compare_total, without the signs.",
                    "Decimal('-2').compare_total_mag(1)"),
            new DecimalMethod(
                    "max(other, context=None)",
                    "The greater. A number wins over a quiet NaN.",
                    "Decimal('NaN').max(1)"),
            new DecimalMethod(
                    "min(other, context=None)", "The lesser. A number wins over a quiet NaN.", "Decimal('NaN').min(1)"),
            new DecimalMethod("max_mag(other, context=None)", "The one further from zero.", "Decimal('-2').max_mag(1)"),
            new DecimalMethod("min_mag(other, context=None)", "The one nearer to zero.", "Decimal('-2').min_mag(1)"),
            new DecimalMethod(
                    "next_plus(context=None)", "The nearest number of the context above.", "Decimal('1').next_plus()"),
            new DecimalMethod(
                    "next_minus(context=None)",
                    "The nearest number of the context below.",
                    "Decimal('1').next_minus()"),
            new DecimalMethod(
                    "next_toward(other, context=None)",
                    "The nearest number of the context on the side of other.",
                    "Decimal('1').next_toward(2)"),
            new DecimalMethod("copy_abs()", "The value without its sign, not rounded.", "Decimal('-1.5').copy_abs()"),
            new DecimalMethod(
                    "copy_negate()", "The value with its sign changed, not rounded.", "Decimal('0').copy_negate()"),
            new DecimalMethod(
                    "copy_sign(other, context=None)",
                    "The value with the sign of other, not rounded.",
                    "Decimal('1.5').copy_sign(-1)"),
            new DecimalMethod(
                    "shift(other, context=None)", "The digits moved left by other places.", "Decimal('123').shift(-1)"),
            new DecimalMethod(
                    "rotate(other, context=None)",
                    "As shift, but digits that leave come in at the other end.",
                    "Decimal('123').rotate(-1)"),
            new DecimalMethod(
                    "logical_and(other, context=None)",
                    "The and of each two digits, which are all 0 or 1.",
                    "Decimal('1100').logical_and(1010)"),
            new DecimalMethod(
                    "logical_or(other, context=None)",
                    "The or of each two digits.",
                    "Decimal('1100').logical_or(1010)"),
            new DecimalMethod(
                    "logical_xor(other, context=None)",
                    "The exclusive or of each two digits.",
                    "Decimal('1100').logical_xor(1010)"),
            new DecimalMethod(
                    "logical_invert(context=None)",
                    "The not of each digit of the precision.",
                    "Decimal('1100').logical_invert()"),
            new DecimalMethod(
                    "same_quantum(other, context=None)",
                    "Whether the exponents are equal.",
                    "Decimal('1.50').same_quantum(Decimal('.01'))"),
            new DecimalMethod(
                    "number_class(context=None)",
                    "A name such as +Normal, -Zero or sNaN.",
                    "Decimal('-0').number_class()"),
            new DecimalMethod("is_zero()", "Whether the value is zero.", "Decimal('0.00').is_zero()"),
            new DecimalMethod(
                    "is_signed()", "Whether the sign is minus, even of a zero or a NaN.", "Decimal('-0').is_signed()"),
            new DecimalMethod(
                    "is_finite()", "Whether the value is neither infinite nor a NaN.", "Decimal('1').is_finite()"),
            new DecimalMethod("is_infinite()", "Whether the value is an infinity.", "Decimal('inf').is_infinite()"),
            new DecimalMethod("is_nan()", "Whether the value is a NaN of either kind.", "Decimal('nan').is_nan()"),
            new DecimalMethod("is_qnan()", "Whether the value is a quiet NaN.", "Decimal('nan').is_qnan()"),
            new DecimalMethod("is_snan()", "Whether the value is a signalling NaN.", "Decimal('snan').is_snan()"),
            new DecimalMethod(
                    "is_normal(context=None)",
                    "Whether the value is finite, and neither zero nor subnormal.",
                    "Decimal('1').is_normal()"),
            new DecimalMethod(
                    "is_subnormal(context=None)",
                    "Whether the leading digit's exponent is below Emin.",
                    "Decimal('1e-1000000').is_subnormal()"),
            new DecimalMethod("is_canonical()", "Always true.", "Decimal('1').is_canonical()"),
            new DecimalMethod("canonical()", "The value itself.", "Decimal('1').canonical()"),
            new DecimalMethod("radix()", "Ten.", "Decimal('1').radix()"),
            new ContextMethod("Context.add(a, b, /)", "a + b.", "decimal.Context(prec=5).add(1, 2)"),
            new ContextMethod("Context.subtract(a, b, /)", "a - b.", "decimal.Context(prec=5).subtract(1, 2)"),
            new ContextMethod("Context.multiply(a, b, /)", "a * b.", "decimal.Context(prec=5).multiply(999, 999)"),
            new ContextMethod("Context.divide(a, b, /)", "a / b.", "decimal.Context(prec=5).divide(1, 3)"),
            new ContextMethod(
                    "Context.divide_int(a, b, /)",
                    "a // b, which rounds towards zero.",
                    "decimal.Context(prec=5).divide_int(-7, 2)"),
            new ContextMethod(
                    "Context.remainder(a, b, /)",
                    "a % b, which has the sign of a.",
                    "decimal.Context(prec=5).remainder(-7, 2)"),
            new ContextMethod(
                    "Context.divmod(a, b, /)",
                    "The pair of a // b and a % b.",
                    "decimal.Context(prec=5).divmod(-7, 2)"),
            new ContextMethod(
                    "Context.power(a, b, modulo=None)",
                    "a ** b, or pow(a, b, modulo).",
                    "decimal.Context(prec=5).power(2, Decimal('0.5'))"),
            new ContextMethod("Context.plus(a, /)", "+a, which rounds.", "decimal.Context(prec=5).plus(123456)"),
            new ContextMethod("Context.minus(a, /)", "-a.", "decimal.Context(prec=5).minus(1)"),
            new ContextMethod("Context.abs(a, /)", "abs(a).", "decimal.Context(prec=5).abs(-1)"),
            new ContextMethod(
                    "Context.create_decimal(num='0', /)",
                    "As Decimal(num), but rounded, and with no spaces or underscores.",
                    "decimal.Context(prec=5).create_decimal('3.14159')"),
            new ContextMethod(
                    "Context.create_decimal_from_float(f, /)",
                    "A float, rounded.",
                    "decimal.Context(prec=5).create_decimal_from_float(pi)"),
            new ContextMethod(
                    "Context.copy_decimal(a, /)",
                    "The value itself, not rounded.",
                    "decimal.Context(prec=5).copy_decimal(123456)"),
            new ContextMethod(
                    "Context.to_sci_string(a, /)", "str(a).", "decimal.Context(prec=5).to_sci_string(Decimal('1e9'))"),
            new ContextMethod(
                    "Context.copy()",
                    "A new context with the same settings and flags.",
                    "decimal.Context(prec=5).copy()"),
            new ContextMethod(
                    "Context.clear_flags()", "Lowers all the flags.", "decimal.Context(prec=5).clear_flags()"),
            new ContextMethod(
                    "Context.clear_traps()", "Turns all the traps off.", "decimal.Context(prec=5).clear_traps()"),
            new ContextMethod(
                    "Context.Etiny()",
                    "The exponent of the least subnormal number.",
                    "decimal.Context(prec=5).Etiny()"),
            new ContextMethod(
                    "Context.Etop()",
                    "The exponent of the last digit of the largest number.",
                    "decimal.Context(prec=5).Etop()"),
            new ContextMethod(
                    "SignalDict.keys()",
                    "A list of the signals, from a context's flags or traps.",
                    "decimal.getcontext().traps.keys()"),
            new ContextMethod(
                    "SignalDict.values()", "A list of their truth values.", "decimal.getcontext().traps.values()"),
            new ContextMethod("SignalDict.items()", "A list of pairs of both.", "decimal.getcontext().traps.items()"));

    private DecimalMethods() {}
}
