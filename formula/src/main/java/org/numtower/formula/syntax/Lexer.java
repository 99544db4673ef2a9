package org.numtower.formula.syntax;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Cuts a line into tokens, one at a time, so that the first error in the line is the one reported. */
public final class Lexer {
    /** A symbol comes before each shorter one that it starts with. */
    private static final String[] SYMBOLS =
            "( ) , **= ** //= // <<= << >>= >> <= >= == != += -= *= /= %= &= |= ^= @= @ + - * / % & | ^ ~ < > = [ ] . :"
                    .split(" ", -1);

    private final LineCursor cursor;
    private final Notation notation;

    Lexer(String line, int firstColumn, Notation notation) {
        this.cursor = new LineCursor(line, firstColumn);
        this.notation = notation;
    }

    /** After a dot, a reserved word is the name of a field. */
    Token next(boolean followsDot) {
        int endColumn = skipSpacesAndComments();
        int column = cursor.column();
        if (cursor.peek() == LineCursor.END) {
            return new Token(Token.Kind.END, "", endColumn, endColumn, null);
        } else if (NumberScanner.isAtNumber(cursor, notation)) {
            return NumberScanner.scan(cursor, notation);
        } else if (StringScanner.isAtQuote(cursor)) {
            return StringScanner.scan(cursor, "", column);
        } else if (isNameStart(cursor.peek())) {
            return word(column, followsDot);
        }
        return new Token(Token.Kind.SYMBOL, notation.symbol(cursor), column, cursor);
    }

    /** Tells whether the one-character token that was read last has a digit touching it on each side. */
    boolean isBetweenDigits() {
        return LineCursor.isDigit(cursor.peek(-2)) && LineCursor.isDigit(cursor.peek());
    }

    /** Tells whether no space follows the token that was read last. */
    boolean isAtToken() {
        return !notation.isSpace(cursor.peek());
    }

    /** Tells whether a zero and another digit come next. */
    boolean isAtLeadingZero() {
        return cursor.peek() == '0' && LineCursor.isDigit(cursor.peek(1));
    }

    static boolean isNameStart(int character) {
        return character == '_' || (character != LineCursor.END && Character.isUnicodeIdentifierStart(character));
    }

    static boolean isNamePart(int character) {
        return character != LineCursor.END
                && Character.isUnicodeIdentifierPart(character)
                && !Character.isIdentifierIgnorable(character);
    }

    /** A formula may have several lines, and a comment ends with its own. Returns the column after the first spaces. */
    private int skipSpacesAndComments() {
        while (notation.isSpace(cursor.peek())) {
            cursor.next();
        }
        int column = cursor.column();
        boolean isInComment = false;
        while (cursor.peek() != LineCursor.END
                && (isInComment || cursor.peek() == '#' || notation.isSpace(cursor.peek()))) {
            int character = cursor.next();
            isInComment = character == '#' || (isInComment && character != '\n' && character != '\r');
        }
        return column;
    }

    private Token word(int column, boolean followsDot) {
        int start = cursor.offset();
        do {
            cursor.next();
        } while (isNamePart(cursor.peek()));
        return notation.word(cursor.textSince(start), column, followsDot, cursor);
    }

    /** Returns a name in the form in which Python compares names. */
    public static String normalized(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x80) {
                return Normalizer.normalize(name, Normalizer.Form.NFKC);
            }
        }
        return name;
    }

    /** Moves past one of Python's symbols, and returns it. */
    static String pythonSymbol(LineCursor cursor) {
        for (String symbol : SYMBOLS) {
            if (cursor.skip(symbol)) {
                return symbol;
            }
        }
        throw cursor.error(SyntaxMessages.unexpectedCharacter(cursor.peek(), typedSymbol(cursor.peek())));
    }

    /** Returns Python's spelling of an operator as people type it. */
    static @Nullable String typedSymbol(int character) {
        return switch (character) {
            case '^' -> "**";
            case '×' -> "*";
            case '÷' -> "/";
            case '−' -> "-";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '≠' -> "!=";
            default -> null;
        };
    }
}
