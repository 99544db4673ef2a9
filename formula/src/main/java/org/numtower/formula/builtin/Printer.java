package org.numtower.formula.builtin;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Steps;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Type;

/** Writes values as text. The text of one number is bounded by the limit on its digits, and any other by a length. */
public final class Printer {
    private final Environment environment;
    private final boolean usesRepr;
    private final boolean makesString;
    private final @Nullable Function<Numeric, String> numberText;

    private Printer(
            Environment environment,
            boolean usesRepr,
            boolean makesString,
            @Nullable Function<Numeric, String> numberText) {
        this.environment = environment;
        this.usesRepr = usesRepr;
        this.makesString = makesString;
        this.numberText = numberText;
    }

    /** Returns the printer for the value of a line: {@code repr} for Python, and {@code str} throughout if exact. */
    public static Printer forResult(Environment environment) {
        return new Printer(environment, !environment.isExact(), false, null);
    }

    /** Returns the text that {@code print} writes. */
    static String shown(Object value, Environment environment) {
        return value instanceof Sequence ? forResult(environment).print(value) : str(value, environment);
    }

    static String repr(Object value, Environment environment) {
        return new Printer(environment, true, true, null).print(value);
    }

    static String str(Object value, Environment environment) {
        return new Printer(environment, value instanceof Sequence, true, null).print(value);
    }

    public Printer withNumbers(Function<Numeric, String> text) {
        return new Printer(environment, usesRepr, makesString, text);
    }

    public String print(Object value) {
        if (value instanceof Sequence sequence) {
            checkLength((long) Sequence.leastTextLength(sequence));
            StringBuilder text = new StringBuilder();
            append(sequence, text);
            return text.toString();
        }
        String text = single(value);
        if (usesRepr && value instanceof String) {
            checkLength(Strings.length(text));
        }
        return text;
    }

    private void append(Sequence sequence, StringBuilder text) {
        environment.meter().charge(Steps.ITEM);
        text.append(sequence.isList() ? '[' : '(');
        for (int i = 0; i < sequence.size(); i++) {
            Errors.stopIfInterrupted();
            text.append(i == 0 ? "" : ", ");
            Object item = sequence.get(i);
            if (item instanceof Sequence inner) {
                append(inner, text);
            } else {
                text.append(single(item));
            }
            checkLength(text.length());
        }
        text.append(sequence.isList() ? "]" : sequence.size() == 1 ? ",)" : ")");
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
        if (value instanceof Numeric number) {
            return numberText != null ? numberText.apply(number) : usesRepr ? number.repr() : number.toString();
        } else if (value instanceof String text) {
            return usesRepr ? Quoting.quote(text) : text;
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof Instance instance) {
            return instance.repr();
        } else if (value instanceof Range range) {
            String step = range.step().equals(Int.ONE) ? "" : ", " + range.step();
            return "range(" + range.start() + ", " + range.stop() + step + ")";
        }
        return value instanceof None ? "None" : describe(value);
    }

    /** Describes a value that no literal stands for. */
    private static String describe(Object value) {
        if (value instanceof Type type) {
            return "<class '" + type.qualifiedName() + "'>";
        } else if (value instanceof NumbersClass level) {
            return "<class 'numbers." + level.pythonName() + "'>";
        } else if (value instanceof PythonModule library) {
            return "<module '" + library.pythonName() + "'>";
        } else if (value instanceof Builtin builtin) {
            return "<built-in function " + builtin.name() + ">";
        } else if (value instanceof Method method) {
            return "<method '" + method.member().name() + "' of '"
                    + method.owner().pythonName() + "'>";
        }
        return "<" + Type.of(value).pythonName() + " object>";
    }
}
