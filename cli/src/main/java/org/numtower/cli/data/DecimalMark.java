package org.numtower.cli.data;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.FractionReader;
import org.numtower.NumberParseException;

/** The two ways to punctuate a cell's number. What is not the decimal mark may mark thousands. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    private final char sign;

    DecimalMark(char sign) {
        this.sign = sign;
    }

    /** Holds the reader, so that plain numbers never wait for Java's locale data. */
    private static final class Typed {
        static final FractionReader READER = FractionReader.lenient(Locale.ROOT);
    }

    /** Returns the mark with this name or sign, or null. */
    public static @Nullable DecimalMark named(String name) {
        for (DecimalMark mark : values()) {
            if (name.equalsIgnoreCase(mark.name()) || name.equals(String.valueOf(mark.sign))) {
                return mark;
            }
        }
        return null;
    }

    /** Tells whether a cell is a number with one mark or the other. */
    static boolean isNumber(String cell) {
        return hasNumeral(cell) && (POINT.read(cell) != null || COMMA.read(cell) != null);
    }

    /** This spares a word the cost of a failed reading. */
    private static boolean hasNumeral(String cell) {
        return cell.codePoints().anyMatch(c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER);
    }

    char sign() {
        return sign;
    }

    /** Returns the number in a cell, or null if it has none with this mark. */
    @Nullable
    Fraction read(String cell) {
        try {
            return endsInBrokenGroup(cell) || isMonth(cell) || Exponents.isBeyondLimit(cell)
                    ? null
                    : Typed.READER.parse(this == POINT ? cell : withMarksSwapped(cell));
        } catch (NumberParseException | ArithmeticException notANumber) {
            return null;
        }
    }

    /** Tells whether the last digits follow the mark of thousands, and are not three. That spares most wrong readings the reader. */
    private boolean endsInBrokenGroup(String cell) {
        int from = cell.length();
        while (from > 0 && Character.isDigit(cell.charAt(from - 1))) {
            from--;
        }
        return from > 1
                && cell.length() - from != 3
                && cell.charAt(from - 1) == (this == POINT ? ',' : '.')
                && Character.isDigit(cell.charAt(from - 2));
    }

    /** Tells a date such as 03/24 or 12/2024 from a fraction. */
    private static boolean isMonth(String cell) {
        return cell.indexOf('/') >= 0
                && cell.matches("0\\d/\\d+|\\d+/0\\d|\\d\\d?/(19|20)\\d\\d|(19|20)\\d\\d/\\d\\d?");
    }

    /** The point of a currency such as "kr." is no mark. */
    private static String withMarksSwapped(String cell) {
        char[] text = cell.toCharArray();
        for (int i = 0; i < text.length; i++) {
            if ((text[i] == '.' || text[i] == ',') && (i == 0 || !Character.isLetter(text[i - 1]))) {
                text[i] = text[i] == '.' ? ',' : '.';
            }
        }
        return new String(text);
    }
}
