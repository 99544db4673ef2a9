package org.numtower.formula.builtin.decimals;

import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.DivMod;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Member;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Decimals;
import org.numtower.formula.value.None;
import org.numtower.formula.value.PythonContext;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.SignalDict;
import org.numtower.formula.value.Type;

/** A method that a decimal context has and a {@code Decimal} lacks, or one of a context's flags and traps. */
final class ContextMethod extends Member {
    ContextMethod(String signature, String summary, String example) {
        super(
                signature,
                Cost.RADIX,
                summary,
                example,
                signature.startsWith("Context") ? Type.CONTEXT : Type.SIGNAL_DICT);
    }

    @Override
    public Object call(Arguments arguments) {
        if (arguments.self() instanceof SignalDict signals) {
            return name().equals("keys") ? signals.contents() : signals.values(name().equals("items"));
        }
        PythonContext context = (PythonContext) arguments.self();
        DecimalContext library = context.library();
        return switch (name()) {
            case "copy" -> context.copy();
            case "clear_flags", "clear_traps" -> {
                (name().equals("clear_flags") ? context.flags() : context.traps()).clear();
                yield None.VALUE;
            }
            case "Etiny" -> Int.of(library.minExponent() - library.precision() + 1);
            case "Etop" -> Int.of(library.maxExponent() - library.precision() + 1);
            case "create_decimal" -> create(arguments.getOr(0, Int.ZERO), context, arguments);
            case "create_decimal_from_float" -> create(DecimalFunctions.exactly(arguments.get(0)), context, arguments);
            default -> operate(Decimals.operand(arguments.get(0)), context, arguments);
        };
    }

    private Object operate(Decimal a, PythonContext context, Arguments arguments) {
        Decimals decimals = arguments.arithmetic().decimals();
        return switch (name()) {
            case "copy_decimal" -> a;
            case "to_sci_string" -> context.cased(a.toString());
            case "plus" -> decimals.admit(context, false, a).apply(DecimalContext.Operation.PLUS, a);
            case "minus" -> decimals.admit(context, false, a).negate(a);
            case "abs" -> decimals.admit(context, false, a).abs(a);
            default -> operate(a, Decimals.operand(arguments.get(1)), context, arguments);
        };
    }

    private Object operate(Decimal a, Decimal b, PythonContext context, Arguments arguments) {
        Decimals decimals = arguments.arithmetic().decimals();
        if (name().equals("divmod")) {
            DivMod<Numeric, Numeric> result = decimals.divMod(a, b, context);
            return Sequence.pair(result.quotient(), result.remainder());
        } else if (name().equals("power") && arguments.has(2)) {
            return decimals.modPow(a, b, Decimals.operand(arguments.get(2)), context);
        }
        Infix operator = switch (name()) {
            case "add" -> Infix.ADD;
            case "subtract" -> Infix.SUBTRACT;
            case "multiply" -> Infix.MULTIPLY;
            case "divide" -> Infix.DIVIDE;
            case "divide_int" -> Infix.FLOOR_DIVIDE;
            case "remainder" -> Infix.MODULO;
            default -> Infix.POWER;
        };
        return decimals.apply(operator, a, b, context);
    }

    private static Decimal create(Object value, PythonContext context, Arguments arguments) {
        Decimals decimals = arguments.arithmetic().decimals();
        String text = DecimalFunctions.text(value, arguments);
        if (text == null) {
            Decimal exact = DecimalFunctions.newDecimal(value, context, arguments);
            return decimals.admit(context, false, exact).round(exact);
        }
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '_' || character <= ' ' || character == '\u0085' || Character.isSpaceChar(character)) {
                return context.invalid("create_decimal() takes no spaces or underscores");
            }
        }
        return decimals.admit(context, false).parse(text);
    }
}
