package org.numtower.formula.builtin.decimals;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.DecimalContext.Operation;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.Member;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DecimalTuple;
import org.numtower.formula.value.Decimals;
import org.numtower.formula.value.PythonContext;
import org.numtower.formula.value.RoundingModes;
import org.numtower.formula.value.Type;

/** A method of {@code Decimal}. A context has it too, and takes the decimal as its first argument. */
public final class DecimalMethod extends Member {
    private static final String CONTEXT = "context";
    private static final List<String> FUNCTIONS = List.of("exp", "ln", "log10");

    private final List<String> parameters;

    DecimalMethod(String signature, String summary, String example) {
        super("Decimal." + signature, Cost.RADIX, summary, example, Type.DECIMAL);
        String list = signature.substring(signature.indexOf('(') + 1, signature.length() - 1);
        parameters = List.of(list.replace("=None", "").replace(" ", "").split(",", -1));
    }

    /** Returns this method as a context has it. */
    public Invocable in(PythonContext context) {
        return new InContext(this, context);
    }

    private record InContext(DecimalMethod method, PythonContext context) implements Invocable {
        @Override
        public Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
            int count = method.name().equals("radix") ? 0 : 1 + method.operandCount();
            if (positional.size() != count || !keywords.isEmpty()) {
                throw ErrorKind.TYPE.error(
                        "a context's " + method.name() + "() takes " + count + " argument(s), by position");
            }
            return method.invoke(
                    environment,
                    count == 0 ? Decimal.ZERO : Decimals.operand(positional.get(0)),
                    positional.subList(Math.min(1, count), count),
                    method.parameters.contains(CONTEXT) ? Map.of(CONTEXT, context) : Map.of());
        }
    }

    /** Returns how many decimals this takes besides its receiver. They come before any rounding and context. */
    private int operandCount() {
        return parameters.contains("third") ? 2 : parameters.contains("other") || parameters.contains("exp") ? 1 : 0;
    }

    @Override
    public Object call(Arguments arguments) {
        Decimal x = (Decimal) arguments.self();
        if (!parameters.contains(CONTEXT)) {
            return withoutContext(x, arguments);
        }
        Decimal[] operands = new Decimal[1 + operandCount()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i == 0 ? x : Decimals.operand(arguments.get(i - 1));
        }
        PythonContext context = DecimalFunctions.context(arguments, parameters.indexOf(CONTEXT));
        DecimalContext library = arguments.arithmetic().decimals().admit(context, FUNCTIONS.contains(name()), operands);
        int rounding = parameters.indexOf("rounding");
        if (rounding >= 0 && arguments.has(rounding)) {
            library = RoundingModes.applied(arguments.text(rounding), library);
        }
        return name().equals("to_eng_string") ? context.cased(x.toEngineeringString()) : apply(library, operands);
    }

    private Object apply(DecimalContext library, Decimal[] operands) {
        Decimal x = operands[0];
        return switch (name()) {
            case "sqrt" -> library.sqrt(x);
            case "exp" -> library.exp(x);
            case "ln" -> library.ln(x);
            case "log10" -> library.log10(x);
            case "fma" -> library.fma(x, operands[1], operands[2]);
            case "quantize" -> library.quantize(x, operands[1]);
            case "to_integral" -> library.apply(Operation.TO_INTEGRAL_VALUE, x);
            case "same_quantum" -> haveSameQuantum(x, operands[1]);
            case "number_class" -> library.numberClass(x);
            case "is_normal" -> library.numberClass(x).endsWith("Normal");
            case "is_subnormal" -> library.numberClass(x).endsWith("Subnormal");
            default -> library.apply(Operation.valueOf(name().toUpperCase(Locale.ROOT)), operands);
        };
    }

    private Object withoutContext(Decimal x, Arguments arguments) {
        DecimalContext any = DecimalContext.DEFAULT;
        return switch (name()) {
            case "adjusted" -> Int.of(x.isFinite() ? x.exponent() + x.precision() - 1 : 0);
            case "as_tuple" -> DecimalTuple.of(x, arguments.meter());
            case "copy_abs" -> x.absExact();
            case "copy_negate" -> any.apply(Operation.COPY_SIGN, x, Decimal.from(x.isSigned() ? 1 : -1));
            case "is_zero" -> x.isZero();
            case "is_signed" -> x.isSigned();
            case "is_finite" -> x.isFinite();
            case "is_infinite" -> x.isInfinite();
            case "is_nan" -> x.isNaN();
            case "is_qnan" -> any.numberClass(x).equals("NaN");
            case "is_snan" -> any.numberClass(x).equals("sNaN");
            case "is_canonical" -> true;
            case "radix" -> Decimal.TEN;
            default -> x;
        };
    }

    private static boolean haveSameQuantum(Decimal x, Decimal y) {
        if (x.isFinite() && y.isFinite()) {
            return x.exponent() == y.exponent();
        }
        return x.isNaN() == y.isNaN() && x.isInfinite() == y.isInfinite();
    }
}
