package org.numtower.formula.call;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.NamedTuple;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Type;
import org.numtower.kernel.work.Steps;

/** Writes values as text. The text of one number is bounded by the limit on its digits, and any other by a length. */
public final class Printer {
    /** So many digits tell any float from its neighbours. */
    private static final int FLOAT_DIGITS = 17;

    private static final String FLOAT_HINT = "a float has only about 16 digits, and the rest come from its binary form";
    private static final String DIGITS_HINT = "; after the line 'digits 50', sqrt(2) and pi are exact";

    private final Environment environment;
    private final boolean usesRepr;
    private final boolean makesString;
    private final @Nullable Function<Numeric, @Nullable String> numberText;

    private Printer(
            Environment environment,
            boolean usesRepr,
            boolean makesString,
            @Nullable Function<Numeric, @Nullable String> numberText) {
        this.environment = environment;
        this.usesRepr = usesRepr;
        this.makesString = makesString;
        this.numberText = numberText;
    }

    /** Returns the printer for the value of a line: {@code repr} for Python, and {@code str} throughout if exact. */
    public static Printer forResult(Environment environment) {
        return new Printer(environment, environment.mode().echoesPython(), false, null);
    }

    /** Returns the text that {@code print} writes. */
    public static String shown(Object value, Environment environment) {
        return value instanceof Sequence || value instanceof Fields
                ? forResult(environment).print(value)
                : str(value, environment);
    }

    public static String repr(Object value, Environment environment) {
        return new Printer(environment, true, true, null).print(value);
    }

    public static String str(Object value, Environment environment) {
        return new Printer(environment, value instanceof Sequence || value instanceof Fields, true, null).print(value);
    }

    /** Returns this printer with another way to write numbers, which gives null for one that it leaves as it is. */
    public Printer withNumbers(Function<Numeric, @Nullable String> text) {
        return new Printer(environment, usesRepr, makesString, text);
    }

    public String print(Object value) {
        if (value instanceof Sequence || value instanceof Fields) {
            checkLength((long) Sequence.leastTextLength(value));
            StringBuilder text = new StringBuilder();
            append(value, text);
            return text.toString();
        }
        String text = single(value);
        if (usesRepr && value instanceof String) {
            checkLength(Strings.length(text));
        }
        return text;
    }

    private void append(Object value, StringBuilder text) {
        Sequence items = value instanceof Fields fields
                ? fields.contents()
                : value instanceof Sequence sequence ? sequence : null;
        if (items == null) {
            text.append(single(value));
            return;
        }
        environment.meter().charge(Steps.ITEM);
        environment.meter().nesting().enter(Nesting.LEVEL);
        String brackets = value instanceof Fields ? "{}" : items.isList() ? "[]" : "()";
        text.append(brackets.charAt(0));
        for (int i = 0; i < items.size(); i++) {
            Errors.stopIfInterrupted();
            append(items.get(i), text.append(i == 0 ? "" : ", "));
            if (value instanceof Fields fields) {
                append(fields.item(items.get(i)), text.append(": "));
            }
            checkLength(text.length());
        }
        text.append(!items.isList() && items.size() == 1 ? "," : "").append(brackets.charAt(1));
        environment.meter().nesting().leave(Nesting.LEVEL);
    }

    private void checkLength(long length) {
        if (makesString) {
            environment.meter().checkItems(length);
        } else if (length > environment.digits().maxTextLength()) {
            throw environment.digits().textTooLong();
        }
    }

    private String single(Object value) {
        environment.meter().charge(Steps.CALL);
        environment.meter().charge(Cost.RADIX, value);
        if (value instanceof Numeric) {
            return number((Numeric) environment.arithmetic().simplify(value));
        } else if (value instanceof LocalDate date) {
            return date.toString();
        } else if (value instanceof String text) {
            return usesRepr ? Quoting.quote(text) : text;
        } else if (value instanceof Boolean truth) {
            return environment.mode().notation().spelling(truth ? "True" : "False");
        } else if (value instanceof NamedTuple named) {
            return named.repr(new Printer(environment, usesRepr || makesString, makesString, numberText)::print);
        } else if (value instanceof Instance instance) {
            return instance.repr();
        } else if (value instanceof Range range) {
            String step = range.step().equals(Int.ONE) ? "" : ", " + range.step();
            return "range(" + range.start() + ", " + range.stop() + step + ")";
        }
        return value instanceof None ? environment.mode().notation().spelling("None") : describe(value);
    }

    private String number(Numeric number) {
        String text = numberText == null ? null : numberText.apply(number);
        if (text != null) {
            return hinted(number, text, environment);
        } else if (DigitsMode.isExactReal(number)) {
            return number.format("." + environment.digitsMode().digits() + "g");
        } else if (number instanceof Decimal decimal) {
            return environment.arithmetic().decimals().text(decimal, usesRepr);
        }
        return usesRepr ? number.repr() : environment.mode().text(number);
    }

    /** Passes on a number's text, and says so if it shows more digits than a float has. */
    public static String hinted(Numeric number, String text, Environment environment) {
        if (number instanceof Float64 && significantDigits(text) > FLOAT_DIGITS) {
            environment.output().hint(environment.digitsMode().isOn() ? FLOAT_HINT : FLOAT_HINT + DIGITS_HINT);
        }
        return text;
    }

    /** Counts from the first digit that is not zero to the last, before any exponent. */
    private static int significantDigits(String text) {
        int count = 0;
        int significant = 0;
        for (int i = 0; i < text.length() && (count == 0 || Character.toLowerCase(text.charAt(i)) != 'e'); i++) {
            char c = text.charAt(i);
            if (c >= '1' && c <= '9') {
                significant = ++count;
            } else if (c == '0' && count > 0) {
                count++;
            }
        }
        return significant;
    }

    /** Describes a value that no literal stands for. */
    private static String describe(Object value) {
        if (value instanceof Type type) {
            return "<class '" + type.qualifiedName() + "'>";
        } else if (value instanceof Builtin builtin) {
            return "<built-in function " + builtin.name() + ">";
        } else if (value instanceof Method method) {
            return "<method '" + method.member().name() + "' of '"
                    + method.owner().pythonName() + "'>";
        }
        return "<" + Type.of(value).pythonName() + " object>";
    }
}
