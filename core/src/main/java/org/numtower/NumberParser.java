package org.numtower;

import org.numtower.decimal.UnpackedDecimal;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.kernel.radix.RadixParser;
import org.numtower.text.Characters;
import org.numtower.text.DecimalLiteral;
import org.numtower.text.DecimalScanner;
import org.numtower.text.FloatScanner;
import org.numtower.text.FractionLiteral;
import org.numtower.text.IntegerLiteral;
import org.numtower.text.MalformedTextException;

/**
 * Reads the value types in the grammars of Python 3.14. Each method reads all of its text or throws {@link
 * NumberParseException}, and checks the limits before it converts a digit.
 */
final class NumberParser {
    /** So many digits of any radix, at less than 6 bits each, are within the size limit. */
    private static final long DIGITS_ALWAYS_ALLOWED = Limits.MAX_BITS / 6;

    private NumberParser() {}

    /** Reads as {@code int(text, radix)} does; a radix of 0 takes the base from a prefix. */
    static Int parseInt(String text, int radix) {
        // Plain ASCII digits are by far the most common text, and are converted where they lie.
        boolean negative = text.startsWith("-");
        int start = negative ? 1 : 0;
        if (radix >= Character.MIN_RADIX
                && radix <= Character.MAX_RADIX
                && start < text.length()
                && Characters.endOfAsciiDigits(text, start, radix) == text.length()) {
            return integer(negative, text, start, radix);
        }
        try {
            IntegerLiteral literal = IntegerLiteral.scan(text, radix);
            return integer(literal.negative(), literal.digits(), 0, literal.radix());
        } catch (MalformedTextException e) {
            throw failure(text, "an integer", e);
        }
    }

    /** Reads as {@code Fraction(text)} does; a zero denominator is a {@link DivisionByZeroException}. */
    static Fraction parseFraction(String text) {
        return parseFraction(text, false);
    }

    /** Reads a fraction from a JSON document, where its exponent has a lower limit, or from anywhere else. */
    static Fraction parseFraction(String text, boolean inJson) {
        try {
            FractionLiteral literal = FractionLiteral.scan(text);
            DecimalLiteral numerator = literal.numerator();
            if (inJson) {
                Limits.checkJsonExponent(numerator.exponent());
            }
            Limits.checkDecimalExponent(numerator.exponent());
            Int signed = integer(numerator.negative(), numerator.digits(), 0, 10);
            return scaled(signed, natural(literal.denominator()), numerator.powerOfTen());
        } catch (MalformedTextException e) {
            throw failure(text, "a fraction", e);
        }
    }

    /** Reads as {@code float(text)} does: correctly rounded, and infinite beyond the range. */
    static double parseDouble(String text) {
        try {
            return FloatScanner.scanDecimal(text);
        } catch (MalformedTextException e) {
            throw failure(text, "a float", e);
        }
    }

    /** Reads as {@code float.fromhex(text)} does; a value beyond the range is an {@link OverflowException}. */
    static double parseHexDouble(String text) {
        try {
            return FloatScanner.scanHexadecimal(text)
                    .orElseThrow(() -> new OverflowException(Excerpt.of(text) + " is too large for a float"));
        } catch (MalformedTextException e) {
            throw failure(text, "a hexadecimal float", e);
        }
    }

    /** Reads as {@code complex(text)} does. */
    static Complex128 parseComplex(String text) {
        try {
            FloatScanner.Parts parts = FloatScanner.scanComplex(text);
            return Complex128.of(parts.real(), parts.imaginary());
        } catch (MalformedTextException e) {
            throw failure(text, "a complex number", e);
        }
    }

    /** Reads as {@code Decimal(text)} does. Without {@code special}, the value must be one that a BigDecimal holds. */
    static UnpackedDecimal parseDecimal(String text, boolean special) {
        if (text.length() > DIGITS_ALWAYS_ALLOWED) {
            Limits.checkBits((long) (text.length() * PowersOfTen.BITS_PER_DIGIT));
        }
        try {
            UnpackedDecimal value = DecimalScanner.scan(text, special);
            if (!special && -value.exponent() != (int) -value.exponent()) {
                throw new LimitException("the exponent of " + Excerpt.of(text)
                        + " is beyond a Decimal's limit of -2,147,483,647 to 2,147,483,648");
            }
            return value;
        } catch (MalformedTextException e) {
            throw failure(text, "a decimal", e);
        }
    }

    /** Returns the value of ASCII decimal digits, which is zero if there are none. */
    static Int natural(String digits) {
        return digits.isEmpty() ? Int.ZERO : integer(false, digits, 0, 10);
    }

    /** Returns {@code numerator / denominator * 10^power}, for a power whose written part has passed the limit. */
    static Fraction scaled(Int numerator, Int denominator, long power) {
        if (power == 0 || numerator.isZero()) {
            return Fraction.of(numerator, denominator);
        }
        Int factor = Int.powerOfTen((int) Math.min(Math.abs(power), Integer.MAX_VALUE));
        return power > 0
                ? Fraction.of(numerator.multiply(factor), denominator)
                : Fraction.of(numerator, denominator.multiply(factor));
    }

    /** Returns the public exception for text that could not be read as {@code kind}, a noun with its article. */
    static NumberParseException failure(String text, String kind, MalformedTextException cause) {
        return new NumberParseException(
                "cannot read \"" + Excerpt.of(text) + "\" as " + kind + " (index " + cause.index() + "): "
                        + cause.reason(),
                cause.index());
    }

    /** Converts the checked ASCII digits from {@code start} to the end of {@code text}. */
    private static Int integer(boolean negative, String text, int start, int radix) {
        int count = text.length() - start;
        // 10^18 and 36^12 are below 2^63.
        if (count <= (radix <= 10 ? 18 : 12)) {
            long magnitude = Long.parseLong(text, start, text.length(), radix);
            return Int.of(negative ? -magnitude : magnitude);
        }
        if (count > DIGITS_ALWAYS_ALLOWED) {
            long afterFirst = text.length() - Characters.endOfZeros(text, start) - 1L;
            Limits.checkBits((long) (afterFirst * Math.log(radix) / Math.log(2)));
        }
        return Int.ofMagnitude(negative ? -1 : 1, RadixParser.parse(text, start, text.length(), radix));
    }
}
