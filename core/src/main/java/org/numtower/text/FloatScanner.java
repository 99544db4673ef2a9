package org.numtower.text;

import java.util.OptionalDouble;
import org.numtower.ieee.NearestDouble;

/**
 * The grammars of Python's {@code float}, {@code float.fromhex} and {@code complex}. Each method reads all of its text
 * or throws {@link MalformedTextException}.
 */
public final class FloatScanner {
    /**
     * The parts of a complex number.
     *
     * @param real the real part
     * @param imaginary the imaginary part
     */
    public record Parts(double real, double imaginary) {}

    private FloatScanner() {}

    /** Returns the nearest double, which is infinite for a decimal beyond the range. */
    public static double scanDecimal(String text) {
        Cursor cursor = new Cursor(text);
        cursor.skipSpaces();
        boolean negative = cursor.acceptSign();
        double magnitude = magnitude(cursor);
        cursor.skipSpaces();
        cursor.requireEnd();
        return withSign(negative, magnitude);
    }

    /** Returns the nearest double, or nothing for a finite value beyond the range. */
    public static OptionalDouble scanHexadecimal(String text) {
        Cursor cursor = Cursor.plain(text);
        cursor.skipSpaces();
        boolean negative = cursor.acceptSign();
        boolean named = cursor.atAnyOf("iInN");
        double magnitude = named ? namedValue(cursor) : hexadecimalMagnitude(cursor);
        // As in Python, an overflow is reported ahead of any fault in the rest of the text.
        if (!named && Double.isInfinite(magnitude)) {
            return OptionalDouble.empty();
        }
        cursor.skipSpaces();
        cursor.requireEnd();
        return OptionalDouble.of(withSign(negative, magnitude));
    }

    /** Reads a real part, an imaginary part or both, perhaps in parentheses. */
    public static Parts scanComplex(String text) {
        Cursor cursor = new Cursor(text);
        cursor.skipSpaces();
        boolean parenthesised = cursor.accept('(');
        cursor.skipSpaces();
        Parts parts = parts(cursor);
        cursor.skipSpaces();
        if (parenthesised) {
            cursor.require(')');
            cursor.skipSpaces();
        }
        cursor.requireEnd();
        return parts;
    }

    private static Parts parts(Cursor cursor) {
        double first = coefficient(cursor);
        if (cursor.acceptWord("j")) {
            return new Parts(0, first);
        }
        if (!cursor.atAnyOf("+-")) {
            return new Parts(first, 0);
        }
        double second = coefficient(cursor);
        if (!cursor.acceptWord("j")) {
            throw cursor.expected("'j'");
        }
        return new Parts(first, second);
    }

    /** Reads a signed float, where a bare j has the coefficient 1. */
    private static double coefficient(Cursor cursor) {
        boolean negative = cursor.acceptSign();
        return withSign(negative, cursor.atAnyOf("jJ") ? 1 : magnitude(cursor));
    }

    private static double magnitude(Cursor cursor) {
        if (cursor.atAnyOf("iInN")) {
            return namedValue(cursor);
        }
        DecimalLiteral literal = DecimalLiteral.scanRest(cursor, false, cursor.digits(10));
        return NearestDouble.ofDecimal(literal.digits(), literal.powerOfTen());
    }

    private static double namedValue(Cursor cursor) {
        if (cursor.acceptWord("infinity") || cursor.acceptWord("inf")) {
            return Double.POSITIVE_INFINITY;
        }
        if (cursor.acceptWord("nan")) {
            return Double.NaN;
        }
        throw cursor.expected("a digit, inf or nan");
    }

    private static double hexadecimalMagnitude(Cursor cursor) {
        int start = cursor.position();
        if (!(cursor.accept('0') && cursor.acceptWord("x"))) {
            cursor.moveTo(start);
        }
        String whole = cursor.digits(16);
        String places = cursor.accept('.') ? cursor.digits(16) : "";
        if (whole.isEmpty() && places.isEmpty()) {
            throw cursor.expected("a hexadecimal digit");
        }
        return NearestDouble.ofHexadecimal(whole.concat(places), cursor.exponent("p") - 4L * places.length());
    }

    /** Gives a NaN its sign too, which negation does not promise. */
    private static double withSign(boolean negative, double magnitude) {
        return Math.copySign(magnitude, negative ? -1.0 : 1.0);
    }
}
