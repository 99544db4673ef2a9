package org.numtower.formula.syntax;

import org.jspecify.annotations.Nullable;

/** Cuts a line into tokens, one at a time, so that the first error in the line is the one reported. */
final class Lexer {
    /** A symbol comes before each shorter one that it starts with. */
    private static final String[] SYMBOLS =
            "( ) , **= ** //= // <<= << >>= >> <= >= == != += -= *= /= %= &= |= ^= + - * / % & | ^ ~ < > = [ ] . :"
                    .split(" ", -1);

    private final LineCursor cursor;
    private final Notation notation;

    Lexer(String line, int firstColumn, Notation notation) {
        this.cursor = new LineCursor(line, firstColumn);
        this.notation = notation;
    }

    Token next() {
        int endColumn = skipSpacesAndComments();
        int column = cursor.column();
        if (cursor.peek() == LineCursor.END) {
            return new Token(Token.Kind.END, "", endColumn);
        } else if (NumberScanner.isAtNumber(cursor, notation)) {
            return NumberScanner.scan(cursor, notation);
        } else if (StringScanner.isAtQuote(cursor)) {
            return StringScanner.scan(cursor, "", column);
        } else if (isNameStart(cursor.peek())) {
            return word(column);
        }
        return new Token(Token.Kind.SYMBOL, symbol(), column);
    }

    /** Tells whether the one-character token that was read last has a digit touching it on each side. */
    boolean isBetweenDigits() {
        return LineCursor.isDigit(cursor.peek(-2)) && LineCursor.isDigit(cursor.peek());
    }

    /** Tells whether no space follows the token that was read last. */
    boolean isAtToken() {
        return !isSpace(cursor.peek());
    }

    /** Tells whether a zero and another digit come next. */
    boolean isAtLeadingZero() {
        return cursor.peek() == '0' && LineCursor.isDigit(cursor.peek(1));
    }

    static boolean isNameStart(int character) {
        return character == '_' || (character != LineCursor.END && Character.isUnicodeIdentifierStart(character));
    }

    private static boolean isNamePart(int character) {
        return character != LineCursor.END
                && Character.isUnicodeIdentifierPart(character)
                && !Character.isIdentifierIgnorable(character);
    }

    /** A formula may have several lines, and a comment ends with its own. Returns the column after the first spaces. */
    private int skipSpacesAndComments() {
        while (isSpace(cursor.peek())) {
            cursor.next();
        }
        int column = cursor.column();
        boolean isInComment = false;
        while (cursor.peek() != LineCursor.END && (isInComment || cursor.peek() == '#' || isSpace(cursor.peek()))) {
            int character = cursor.next();
            isInComment = character == '#' || (isInComment && character != '\n' && character != '\r');
        }
        return column;
    }

    private boolean isSpace(int character) {
        return switch (character) {
            case ' ', '\t', '\f', '\r', '\n' -> true;
            case 0x200B, 0x2060, 0xFEFF -> notation == Notation.EXACT; // The spaces of no width.
            default -> notation == Notation.EXACT && character != LineCursor.END && Character.isSpaceChar(character);
        };
    }

    private Token word(int column) {
        int start = cursor.offset();
        do {
            cursor.next();
        } while (isNamePart(cursor.peek()));
        String word = cursor.textSince(start);
        if (StringScanner.isAtQuote(cursor) && StringScanner.isPrefix(word)) {
            return StringScanner.scan(cursor, word, column);
        }
        if (Keywords.isUnsupported(word)) {
            throw ErrorKind.SYNTAX.error("the calculator does not have Python's '" + word + "'", column);
        }
        return new Token(Keywords.SUPPORTED.contains(word) ? Token.Kind.SYMBOL : Token.Kind.NAME, word, column);
    }

    private String symbol() {
        String typed = typedSymbol(cursor.peek());
        if (notation == Notation.EXACT && typed != null) {
            cursor.next();
            return Infix.of(typed) != null && cursor.skip("=") ? typed + "=" : typed;
        }
        if (notation == Notation.EXACT && (cursor.peek() == '√' || isAtFactorial())) {
            return Character.toString(cursor.next());
        }
        for (String symbol : SYMBOLS) {
            if (cursor.skip(symbol)) {
                return symbol;
            }
        }
        throw cursor.error(SyntaxMessages.unexpectedCharacter(cursor.peek(), typed));
    }

    /** {@code 3!=6} is Python's inequality, and {@code 3!==6} is nothing of Python's. */
    private boolean isAtFactorial() {
        return cursor.peek() == '!' && (cursor.peek(1) != '=' || cursor.peek(2) == '=');
    }

    /** Returns Python's spelling of an operator as people type it. */
    private static @Nullable String typedSymbol(int character) {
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
