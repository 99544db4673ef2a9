package org.numtower.formula.syntax;

import java.util.List;
import org.numtower.Complex128;
import org.numtower.DivisionByZeroException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.FractionReader;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;

/** Finds the end of a number, by Python's grammar and the typed notations. The library gives the value. */
final class NumberScanner {
    private static final String DIGITS = "0123456789";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final String FRACTION_SLASH = "⁄";

    /** Python lets these touch a number, as in {@code 1if x else 2}. */
    private static final List<String> TOUCHING_KEYWORDS = List.of("and", "else", "for", "if", "in", "is", "not", "or");

    private final LineCursor cursor;
    private final Notation notation;
    private final int start;
    private final int column;

    private NumberScanner(LineCursor cursor, Notation notation) {
        this.cursor = cursor;
        this.notation = notation;
        this.start = cursor.offset();
        this.column = cursor.column();
    }

    static boolean isAtNumber(LineCursor cursor, Notation notation) {
        if (LineCursor.isDigit(cursor.peek()) || (cursor.peek() == '.' && LineCursor.isDigit(cursor.peek(1)))) {
            return true;
        }
        return notation.hasTypedFractions()
                && (isAtTypedFraction(cursor) || (cursor.peek() == '.' && isRepeatingPart(cursor, 1)));
    }

    /** Reads the number that {@link #isAtNumber} has seen. */
    static Token scan(LineCursor cursor, Notation notation) {
        NumberScanner scanner = new NumberScanner(cursor, notation);
        try {
            Numeric value = scanner.number();
            scanner.checkEnd();
            return new Token(Token.Kind.NUMBER, scanner.text(), scanner.column, cursor.column(), value);
        } catch (CalculatorException e) {
            throw e.at(scanner.column);
        } catch (NumberFormatException e) {
            throw ErrorKind.SYNTAX.error(String.valueOf(e.getMessage()), scanner.column);
        } catch (DivisionByZeroException e) {
            throw ErrorKind.ZERO_DIVISION.error("division by zero", scanner.column);
        } catch (LimitException e) {
            throw ErrorKind.LIMIT.error(String.valueOf(e.getMessage()), scanner.column);
        }
    }

    private Numeric number() {
        return switch (cursor.peek() == '0' ? cursor.peek(1) : LineCursor.END) {
            case 'x', 'X' -> prefixed("0123456789abcdefABCDEF", "hexadecimal");
            case 'o', 'O' -> prefixed("01234567", "octal");
            case 'b', 'B' -> prefixed("01", "binary");
            default -> decimal();
        };
    }

    private Numeric decimal() {
        skipDigits(DIGITS);
        if (notation.hasTypedFractions() && skipTypedFraction()) {
            return typed();
        }
        boolean hasPoint = cursor.skip(".");
        skipDigits(DIGITS);
        if (hasPoint && notation.hasTypedFractions() && skipRepeatingPart()) {
            return typed();
        }
        boolean hasExponent = skipExponent();
        String digits = text();
        if (cursor.skipAnyOf("jJ")) {
            return Complex128.of(0, Float64.parse(digits).doubleValue());
        }
        return notation.decimal(digits, hasPoint, hasExponent, cursor);
    }

    private Int prefixed(String digits, String radixName) {
        cursor.next();
        cursor.next();
        cursor.skip("_");
        if (!skipDigits(digits) || LineCursor.isDigit(cursor.peek())) {
            throw cursor.error("invalid " + radixName + " literal");
        }
        return Int.parse(text(), 0);
    }

    private Fraction typed() {
        return FractionReader.lenient().parse(text().replace("_", ""));
    }

    /** Moves past digits with single underscores between them, and tells whether there were any. */
    private boolean skipDigits(String digits) {
        boolean found = false;
        while (cursor.skipAnyOf(digits)) {
            found = true;
            if (cursor.skip("_") && !cursor.isAtAnyOf(digits)) {
                throw ErrorKind.SYNTAX.error("an underscore in a number must be between digits", cursor.column() - 1);
            }
        }
        return found;
    }

    private boolean skipExponent() {
        int signLength = cursor.peek(1) == '+' || cursor.peek(1) == '-' ? 1 : 0;
        if (!LineCursor.isDigit(cursor.peek(1 + signLength)) || !cursor.skipAnyOf("eE")) {
            return false;
        }
        cursor.skipAnyOf("+-");
        return skipDigits(DIGITS);
    }

    /** Moves past ½, ¹⁄₃, or the rest of 3⁄4. */
    private boolean skipTypedFraction() {
        if (cursor.skipAnyOf(VULGAR_FRACTIONS)) {
            return true;
        }
        if (isAtTypedFraction(cursor)) {
            skipDigits(SUPERSCRIPTS);
        }
        return cursor.skip(FRACTION_SLASH) && (skipDigits(SUBSCRIPTS) || skipDenominator());
    }

    private boolean skipDenominator() {
        if (!skipDigits(DIGITS)) {
            throw cursor.error("expected a denominator after the fraction slash");
        }
        return true;
    }

    private boolean skipRepeatingPart() {
        return isRepeatingPart(cursor, 0) && cursor.skip("(") && skipDigits(DIGITS) && cursor.skip(")");
    }

    private void checkEnd() {
        if (!Lexer.isNameStart(cursor.peek())) {
            return;
        }
        for (String keyword : TOUCHING_KEYWORDS) {
            if (cursor.startsWith(keyword)) {
                return;
            }
        }
        throw cursor.error(
                cursor.peek(-1) == '.'
                        ? "invalid number; put an integer in parentheses to reach an attribute, as in (1).real"
                        : "invalid number; a product needs its *, as in 2*x");
    }

    private String text() {
        return cursor.textSince(start);
    }

    private static boolean isAtTypedFraction(LineCursor cursor) {
        int length = 0;
        while (SUPERSCRIPTS.indexOf(cursor.peek(length)) >= 0) {
            length++;
        }
        return length > 0 ? cursor.peek(length) == FRACTION_SLASH.charAt(0) : cursor.isAtAnyOf(VULGAR_FRACTIONS);
    }

    /** Tells whether digits in parentheses start at a distance. */
    private static boolean isRepeatingPart(LineCursor cursor, int distance) {
        if (cursor.peek(distance) != '(') {
            return false;
        }
        int end = distance + 1;
        while (LineCursor.isDigit(cursor.peek(end))) {
            end++;
        }
        return end > distance + 1 && cursor.peek(end) == ')';
    }
}
