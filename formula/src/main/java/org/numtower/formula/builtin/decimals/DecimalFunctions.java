package org.numtower.formula.builtin.decimals;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.DecimalContext.Signal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.NumberParseException;
import org.numtower.Rational;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Contextual;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.TypeConstructor;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DecimalTuple;
import org.numtower.formula.value.Decimals;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.None;
import org.numtower.formula.value.PythonContext;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.SignalClass;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/** The names in Python's {@code decimal} module. */
public final class DecimalFunctions {
    private static final int MAX_IEEE_BITS = 512;
    private static final List<String> LIMITS =
            List.of("MAX_PREC", "MAX_EMAX", "MIN_EMIN", "MIN_ETINY", "IEEE_CONTEXT_MAX_BITS");

    public static final List<Builtin> ALL = List.of(
            new TypeConstructor(
                    Type.DECIMAL,
                    "Decimal(value='0', context=None)",
                    Cost.RADIX,
                    "A decimal number, with all the digits of a text, an integer, a float or a tuple of parts.",
                    "Decimal(1) / 7",
                    a -> newDecimal(a.getOr(0, Int.ZERO), context(a, 1), a)),
            new TypeConstructor(
                    Type.CONTEXT,
                    "decimal.Context(prec=None, rounding=None, Emin=None, Emax=None, capitals=None, clamp=None, flags=None, traps=None)",
                    Cost.LINEAR,
                    "A new context. What is left out comes from DefaultContext.",
                    "decimal.Context(prec=50).sqrt(2)",
                    a -> {
                        PythonContext context = a.arithmetic().decimals().newContext();
                        for (int i = 0; i < PythonContext.ATTRIBUTES.size(); i++) {
                            if (a.has(i)) {
                                context.setAttribute(PythonContext.ATTRIBUTES.get(i), a.get(i));
                            }
                        }
                        return context;
                    }),
            Builtin.of(
                    "decimal.getcontext()",
                    "The context that the operators use.",
                    "decimal.getcontext().prec",
                    a -> a.arithmetic().decimals().context()),
            Builtin.of(
                    "decimal.setcontext(c, /)",
                    "Makes the operators use another context.",
                    "decimal.setcontext(decimal.ExtendedContext)",
                    a -> {
                        a.arithmetic().decimals().setContext(toContext(a.get(0)));
                        return None.VALUE;
                    }),
            Builtin.of(
                    "decimal.IEEEContext(bits, /)",
                    "The context of an IEEE 754 format of a multiple of 32 bits, with no traps.",
                    "decimal.IEEEContext(64)",
                    a -> {
                        int bits = Values.saturatedInt(a.integer(0));
                        if (bits <= 0 || bits > MAX_IEEE_BITS || bits % 32 != 0) {
                            throw ErrorKind.VALUE.error(
                                    "the bits must be a multiple of 32, from 32 to " + MAX_IEEE_BITS);
                        }
                        long max = 3L << (bits / 16 + 3);
                        return new PythonContext(DecimalContext.of(9 * bits / 32 - 2)
                                .withExponents(1 - max, max, true)
                                .withTraps(Set.of()));
                    }),
            new TypeConstructor(
                    Type.DECIMAL_TUPLE,
                    "decimal.DecimalTuple(sign, digits, exponent)",
                    Cost.LINEAR,
                    "The parts of a Decimal, as as_tuple gives them.",
                    "Decimal(decimal.DecimalTuple(1, (1, 5), -1))",
                    a -> {
                        List<Object> parts = List.of(a.get(0), a.get(1), a.get(2));
                        return DecimalTuple.of(Sequence.of(false, parts), a.meter());
                    }));

    private DecimalFunctions() {}

    /** Returns the names of the module that are not functions or types. */
    public static List<String> constantNames() {
        List<String> names = new ArrayList<>(PythonContext.ROUNDINGS);
        names.addAll(LIMITS);
        names.add("SPEC_VERSION");
        names.addAll(Decimals.TEMPLATES);
        for (SignalClass signal : SignalClass.values()) {
            names.add(signal.pythonName());
        }
        return names;
    }

    public static @Nullable Object constant(String name) {
        for (SignalClass signal : SignalClass.values()) {
            if (signal.pythonName().equals(name)) {
                return signal;
            }
        }
        DecimalContext widest = DecimalContext.EXACT;
        return switch (name) {
            case "MAX_PREC" -> Int.of(widest.precision());
            case "MAX_EMAX" -> Int.of(widest.maxExponent());
            case "MIN_EMIN" -> Int.of(widest.minExponent());
            case "MIN_ETINY" -> Int.of(widest.minExponent() - widest.precision() + 1);
            case "SPEC_VERSION" -> "1.70";
            case "IEEE_CONTEXT_MAX_BITS" -> Int.of(MAX_IEEE_BITS);
            default ->
                PythonContext.ROUNDINGS.contains(name)
                        ? name
                        : Decimals.TEMPLATES.contains(name) ? new ReadyContext(name) : null;
        };
    }

    /** Returns the context that an argument gives, or the current one if it was left out. */
    static PythonContext context(Arguments arguments, int index) {
        return arguments.has(index)
                ? toContext(arguments.get(index))
                : arguments.arithmetic().decimals().context();
    }

    private static PythonContext toContext(Object value) {
        if (value instanceof PythonContext context) {
            return context;
        }
        throw Errors.expected("a Context", value);
    }

    /** Converts without rounding. The context only hears of a float, and of text that is not a decimal. */
    static Decimal newDecimal(Object value, PythonContext context, Arguments arguments) {
        if (value instanceof Float64 number) {
            context.noteFloat(true);
            return exactly(number);
        }
        String text = text(value, arguments);
        if (text == null && !(value instanceof Decimal || Values.widened(value) instanceof Rational)) {
            throw ErrorKind.TYPE.error("cannot convert " + Type.quotedName(value) + " to Decimal");
        }
        try {
            return text == null
                    ? Decimals.operand(value)
                    : DecimalContext.EXACT
                            .withTraps(EnumSet.complementOf(EnumSet.of(Signal.SUBNORMAL)))
                            .parse(text);
        } catch (NumberParseException e) {
            return context.invalid(String.valueOf(e.getMessage()));
        } catch (LimitException e) {
            throw e;
        } catch (ArithmeticException e) {
            return context.invalid("the exponent of a Decimal is beyond the limit of 18 digits");
        }
    }

    /** Returns the text that a string or a tuple of parts stands for, or null for any other value. */
    static @Nullable String text(Object value, Arguments arguments) {
        if (Values.unnamed(value) instanceof Sequence parts) {
            return DecimalTuple.text(parts, arguments.meter());
        }
        return value instanceof String text ? text : null;
    }

    /** Converts a float or an integer, and signals nothing. */
    public static Decimal exactly(Object value) {
        if (!(value instanceof Float64 number)) {
            return Decimals.operand(value instanceof Fraction ? value : Values.toInt(value));
        }
        return number.isFinite() && !number.isZero()
                ? Decimal.from(number.doubleValue())
                : DecimalContext.EXACT.parse(number.toString().replace(".0", ""));
    }

    /** One of the module's contexts, which belongs to the run. */
    private record ReadyContext(String name) implements Contextual {
        @Override
        public Object valueIn(Environment environment) {
            return environment.arithmetic().decimals().template(name);
        }
    }
}
