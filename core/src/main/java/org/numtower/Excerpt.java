package org.numtower;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.text.Characters;

/** Short forms of operands and texts for error messages, made in a time that does not grow with a number's size. */
final class Excerpt {
    private static final int MAX_LENGTH = 60;
    private static final int KEPT_AT_EACH_END = 24;

    /** Beyond this an integer is described by its size, since even its first digits take a long division. */
    private static final int MAX_BITS_PRINTED = 10_000;

    private Excerpt() {}

    /** Returns the text of {@code value} on one line, with its middle left out if it is long. No quotes are added. */
    static String of(Object value) {
        if (value instanceof Int n && n.bitLength() > MAX_BITS_PRINTED) {
            return size(n.signum(), n.bitLength());
        }
        if (value instanceof BigInteger n && n.bitLength() > MAX_BITS_PRINTED) {
            return size(n.signum(), n.bitLength());
        }
        if (value instanceof Fraction fraction) {
            return of(fraction.numerator()) + (fraction.isInteger() ? "" : "/" + of(fraction.denominator()));
        }
        if (value instanceof Decimal decimal
                && Naturals.bitLength(decimal.unpack().coefficient()) > MAX_BITS_PRINTED) {
            return decimal.isNaN() ? "NaN" : of(decimal.unscaledValue()) + "E" + decimal.exponent();
        }
        if (value instanceof BigDecimal decimal && decimal.unscaledValue().bitLength() > MAX_BITS_PRINTED) {
            return of(decimal.unscaledValue()) + "E" + -(long) decimal.scale();
        }
        return shorten(value.toString());
    }

    private static String size(int sign, long bits) {
        return (sign < 0 ? "-" : "") + "<about " + Math.round(bits * PowersOfTen.DIGITS_PER_BIT) + " digits>";
    }

    private static String shorten(String text) {
        if (text.codePointCount(0, Math.min(text.length(), 2 * MAX_LENGTH + 1)) <= MAX_LENGTH) {
            return escape(text);
        }
        String head = text.substring(0, text.offsetByCodePoints(0, KEPT_AT_EACH_END));
        String tail = text.substring(text.offsetByCodePoints(text.length(), -KEPT_AT_EACH_END));
        return escape(head) + "..." + escape(tail);
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int codePoint : text.codePoints().toArray()) {
            if (Characters.isVisible(codePoint)) {
                escaped.appendCodePoint(codePoint);
            } else {
                escaped.append(String.format(Locale.ROOT, "\\u%04x", codePoint));
            }
        }
        return escaped.toString();
    }
}
