package org.numtower.text;

import org.numtower.decimal.UnpackedDecimal;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.RadixParser;

/** Reads the grammar of Python's {@code Decimal}, which ignores every underscore. */
public final class DecimalScanner {
    private DecimalScanner() {}

    /**
     * Scans all of {@code text}, keeping every digit.
     *
     * @param special whether to allow an infinity, a NaN, and the sign of a zero
     * @throws MalformedTextException if the text is not such a decimal
     */
    public static UnpackedDecimal scan(String text, boolean special) {
        int start = 0;
        int end = text.length();
        while (start < end && Characters.isSpaceOrSeparator(text.charAt(start))) {
            start++;
        }
        while (start < end && Characters.isSpaceOrSeparator(text.charAt(end - 1))) {
            end--;
        }
        try {
            return scanBare(new Cursor(text.substring(start, end).replace("_", "")), special);
        } catch (MalformedTextException e) {
            throw new MalformedTextException(indexAmongUnderscores(text, start, e.index()), e.reason());
        }
    }

    private static UnpackedDecimal scanBare(Cursor cursor, boolean special) {
        boolean negative = cursor.acceptSign();
        int start = cursor.position();
        boolean infinite = cursor.acceptWord("infinity") || cursor.acceptWord("inf");
        boolean signaling = !infinite && cursor.acceptWord("snan");
        if (!infinite && !signaling && !cursor.acceptWord("nan")) {
            DecimalLiteral literal = DecimalLiteral.scanRest(cursor, negative, cursor.digits(10));
            cursor.requireEnd();
            long[] coefficient = natural(literal.digits());
            return UnpackedDecimal.of(
                    negative && (special || coefficient.length > 0), coefficient, literal.powerOfTen());
        } else if (!special) {
            throw new MalformedTextException(start, "only a DecimalContext reads an infinity or a NaN");
        }
        String payload = infinite ? "" : cursor.digits(10);
        cursor.requireEnd();
        UnpackedDecimal.Kind nan = signaling ? UnpackedDecimal.Kind.SIGNALING_NAN : UnpackedDecimal.Kind.QUIET_NAN;
        return infinite ? UnpackedDecimal.infinity(negative) : UnpackedDecimal.special(nan, negative, natural(payload));
    }

    private static long[] natural(String digits) {
        return digits.isEmpty() ? Naturals.ZERO : RadixParser.parse(digits, 10);
    }

    /** Returns the index that lies {@code count} characters after {@code start}, underscores not counted. */
    private static int indexAmongUnderscores(String text, int start, int count) {
        int index = start;
        int left = count;
        while (index < text.length() && (left > 0 || text.charAt(index) == '_')) {
            if (text.charAt(index++) != '_') {
                left--;
            }
        }
        return index;
    }
}
