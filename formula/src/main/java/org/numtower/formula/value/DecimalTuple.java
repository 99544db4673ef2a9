package org.numtower.formula.value;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.numtower.Decimal;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.kernel.work.Steps;

/**
 * Python's named tuple of a decimal's sign, digits and exponent. The exponent is {@code 'F'} for an infinity, {@code
 * 'n'} for a NaN and {@code 'N'} for a signalling one.
 */
public record DecimalTuple(Sequence contents) implements NamedTuple {
    private static final List<String> FIELDS = List.of("sign", "digits", "exponent");

    public static DecimalTuple of(Decimal value, Meter meter) {
        String text = value.isFinite() ? value.unscaledValue().toString() : value.isNaN() ? value.toString() : "0";
        List<Object> digits = new ArrayList<>(meter.reserve(text.length()));
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Character.isDigit(character)) {
                digits.add(Int.of(character - '0'));
            }
        }
        Object exponent =
                value.isFinite() ? Int.of(value.exponent()) : value.isInfinite() ? "F" : text.contains("s") ? "N" : "n";
        return new DecimalTuple(Sequence.of(
                false, List.of(value.isSigned() ? Int.ONE : Int.ZERO, Sequence.of(false, digits), exponent)));
    }

    /** Returns the named tuple of any three parts, which are checked. */
    public static DecimalTuple of(Sequence parts, Meter meter) {
        text(parts, meter);
        return new DecimalTuple(parts);
    }

    /** Returns the text of the decimal that has these parts. */
    public static String text(Sequence parts, Meter meter) {
        if (parts.size() != FIELDS.size() || !(parts.get(1) instanceof Sequence digits)) {
            throw ErrorKind.VALUE.error("a Decimal's parts are a sign, a tuple of digits and an exponent");
        }
        StringBuilder coefficient = new StringBuilder("0");
        meter.charge(Steps.WORD * digits.size() + Steps.radix(Sizes.wordsOfDigits(digits.size())));
        for (int i = 0; i < digits.size(); i++) {
            coefficient.append(upTo(9, digits.get(i), "a digit"));
        }
        String sign = upTo(1, parts.get(0), "the sign") == 0 ? "" : "-";
        if (Values.widened(parts.get(2)) instanceof Int exponent) {
            return sign + coefficient + "E" + Values.saturatedLong(exponent);
        }
        return sign
                + switch (parts.get(2) instanceof String mark ? mark : "") {
                    case "F" -> "Infinity";
                    case "n" -> "NaN" + coefficient;
                    case "N" -> "sNaN" + coefficient;
                    default -> throw ErrorKind.VALUE.error("the exponent must be an integer, 'F', 'n' or 'N'");
                };
    }

    private static int upTo(int most, Object value, String what) {
        int number = Values.widened(value) instanceof Int whole ? Values.saturatedInt(whole) : -1;
        if (number < 0 || number > most) {
            throw ErrorKind.VALUE.error(what + " must be an integer from 0 to " + most);
        }
        return number;
    }

    @Override
    public List<String> attributeNames() {
        return FIELDS;
    }

    /** The parts are written as Python writes them, whatever the form of numbers. */
    @Override
    public String repr(Function<Object, String> itemText) {
        Sequence digits = (Sequence) contents.get(1);
        StringJoiner text = new StringJoiner(", ", "(", digits.size() == 1 ? ",)" : ")");
        for (int i = 0; i < digits.size(); i++) {
            text.add(Values.toInt(digits.get(i)).toString());
        }
        Object exponent = contents.get(2) instanceof String mark ? Quoting.quote(mark) : Values.toInt(contents.get(2));
        return "DecimalTuple(sign=" + Values.toInt(contents.get(0)) + ", digits=" + text + ", exponent=" + exponent
                + ")";
    }

    @Override
    public Type type() {
        return Type.DECIMAL_TUPLE;
    }
}
