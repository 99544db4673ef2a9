package org.numtower.formula.builtin.text;

import java.util.List;
import org.numtower.Decimal;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Printer;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Decimals;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** Python's {@code template % values}, where a field is {@code %[flags][width][.precision]conversion}. */
public final class PercentFormat {
    private static final int NONE = -1;
    private static final int DEFAULT_PRECISION = 6;

    private final String template;
    private final List<Object> values;
    private final Environment environment;
    private int offset;
    private int used;

    // The field that is being written.
    private String flags = "";
    private int width;
    private int precision;

    private PercentFormat(String template, List<Object> values, Environment environment) {
        this.template = template;
        this.values = values;
        this.environment = environment;
    }

    /** Takes a tuple of values, or any other one value. */
    public static String fill(String template, Object operand, Environment environment) {
        environment.meter().charge(Cost.LINEAR, template);
        List<Object> values = operand instanceof Sequence tuple && !tuple.isList()
                ? Items.of(tuple, environment.meter()).toList()
                : List.of(operand);
        PercentFormat format = new PercentFormat(template, values, environment);
        String text = format.text();
        // Python takes anything that has items for a mapping, and a mapping need not be used.
        boolean mayBeUnused = operand instanceof Range || (operand instanceof Sequence list && list.isList());
        if (format.used < values.size() && !mayBeUnused) {
            throw ErrorKind.TYPE.error("there are more values than the format string has fields");
        }
        return text;
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        while (offset < template.length()) {
            Errors.stopIfInterrupted();
            char next = template.charAt(offset++);
            if (next != '%' || skipAnyOf("%")) {
                text.append(next);
            } else {
                text.append(field());
            }
            environment.meter().checkItems(text.length());
        }
        return text.toString();
    }

    private String field() {
        environment.meter().charge(Steps.CALL);
        if (skipAnyOf("(")) {
            throw ErrorKind.TYPE.error("%(name) needs a dictionary, which the calculator lacks; use an f-string");
        }
        flags = run("-+ #0");
        int signedWidth = count();
        flags += signedWidth < 0 ? "-" : "";
        width = Math.abs(signedWidth);
        precision = skipAnyOf(".") ? Math.max(count(), 0) : NONE;
        skipAnyOf("hlL"); // C's sizes mean nothing here.
        if (offset == template.length()) {
            throw ErrorKind.VALUE.error("the format string ends inside a field; a percent sign is written %%");
        }
        int conversion = template.codePointAt(offset++);
        Object value = nextValue();
        return switch (conversion) {
            case 's' -> padded(cut(Printer.str(value, environment)));
            case 'r' -> padded(cut(Printer.repr(value, environment)));
            case 'a' -> padded(cut(ascii(Printer.repr(value, environment))));
            case 'c' -> padded(character(value));
            case 'd', 'i', 'u' -> integer(whole(value), 'd');
            case 'o', 'x', 'X' -> integer(Values.toInt(value), (char) conversion);
            case 'e', 'E', 'f', 'F', 'g', 'G' -> real(value, (char) conversion);
            default ->
                throw ErrorKind.VALUE.error("unknown conversion " + Quoting.excerpt(Strings.of(conversion))
                        + " in a format string; a percent sign is written %%");
        };
    }

    private Int whole(Object value) {
        environment.meter().charge(Cost.DIVISION, value);
        return Roundings.trunc(value);
    }

    /** The digits are those of {@code format}, which has no spec for a least count of them. */
    private String integer(Int value, char conversion) {
        String digits = Formatting.format(value.abs(), String.valueOf(conversion), environment);
        String prefix = has('#') && conversion != 'd' ? "0" + conversion : "";
        return number(value.signum() < 0, prefix, repeat("0", precision - digits.length()) + digits);
    }

    private String real(Object value, char conversion) {
        String spec = (has('#') ? "#." : ".") + (precision == NONE ? DEFAULT_PRECISION : precision) + conversion;
        String text = Formatting.format(toFormat(value), spec, environment);
        boolean isNegative = text.startsWith("-");
        return number(isNegative, "", text.substring(isNegative ? 1 : 0));
    }

    /** Python makes any number a float first. Exact mode rounds only once, as {@code format} does. */
    private Object toFormat(Object value) {
        if (environment.arithmetic().roundsOnce()
                && (value instanceof Rational || Decimals.isFiniteAndNotZero(value))) {
            environment.meter().charge(Cost.GCD, value);
            return Values.toFraction(value);
        }
        return value instanceof Exact && !(value instanceof Rational || value instanceof Decimal)
                ? value
                : Float64.of(Values.toDouble(value));
    }

    private String number(boolean isNegative, String prefix, String digits) {
        String head = (isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "") + prefix;
        int zeros = has('0') && !has('-') ? width - head.length() - digits.length() : 0;
        return padded(head + repeat("0", zeros) + digits);
    }

    private String padded(String text) {
        environment.meter().charge(Cost.LINEAR, text);
        String spaces = repeat(" ", width - Strings.length(text));
        return has('-') ? text + spaces : spaces + text;
    }

    private String cut(String text) {
        environment.meter().charge(Cost.LINEAR, text);
        return precision == NONE ? text : Strings.select(text, 0, Math.min(precision, Strings.length(text)), 1);
    }

    private String repeat(String character, int count) {
        return character.repeat(environment.meter().reserve(Math.max(count, 0)));
    }

    private static String character(Object value) {
        if (value instanceof String text && Strings.length(text) == 1) {
            return text;
        } else if (!(Values.widened(value) instanceof Int code)) {
            throw Errors.expected("an integer or one character for %c", value);
        } else if (Character.isValidCodePoint(Values.saturatedInt(code))) {
            return Strings.of(code.intValue());
        }
        throw ErrorKind.OVERFLOW.error("a code point must be from 0 to 0x10ffff");
    }

    private String ascii(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            environment.meter().charge(Steps.ITEM);
            int code = text.codePointAt(i);
            escaped.append(code < 0x80 ? Strings.of(code) : Quoting.escape(code));
        }
        return escaped.toString();
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    /** Reads a width or a precision: digits, a star for the next value, or nothing for 0. */
    private int count() {
        return Values.saturatedInt(skipAnyOf("*") ? Values.toInt(nextValue()) : wholeNumber(run("0123456789")));
    }

    private Int wholeNumber(String digits) {
        environment.meter().charge(Cost.RADIX, digits);
        return Int.parse("0" + digits);
    }

    private Object nextValue() {
        if (used == values.size()) {
            throw ErrorKind.TYPE.error("the format string has more fields than there are values");
        }
        return values.get(used++);
    }

    private String run(String characters) {
        int start = offset;
        while (isAtAnyOf(characters)) {
            offset++;
        }
        return template.substring(start, offset);
    }

    private boolean skipAnyOf(String characters) {
        boolean found = isAtAnyOf(characters);
        offset += found ? 1 : 0;
        return found;
    }

    private boolean isAtAnyOf(String characters) {
        return offset < template.length() && characters.indexOf(template.charAt(offset)) >= 0;
    }
}
