package org.numtower.formula.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of syntax errors, which tries to name the habit behind the mistake. */
final class SyntaxMessages {
    static final String COMMA_IN_NUMBER = "a comma between digits could be a decimal comma or group thousands;"
            + " write 1.5 or 1_000, or put a space after the comma for a tuple";
    static final String COMMA_MAY_GROUP = "this comma separates two items; if it groups thousands, write 1500 or"
            + " 1_500, and if not, put a space after it";
    static final String PERCENTAGE = "% is the remainder, not a percentage; write 20/100 for 20%,"
            + " or 20 % -3 for the remainder by a negative number";
    static final String CALL_AS_TARGET = "a call cannot be assigned to; exact mode defines a function as f(x) = ...";
    static final String PARAMETERS =
            "the parameters of a function must be distinct names, as in f(x, y) = x * y;" + " equality is written ==";
    static final String DOUBLE_FACTORIAL =
            "n!! could be misread; write (n!)!, or prod(range(n, 0, -2)) for the double factorial";

    static final String CALL_OF_NUMBER = "this calls a number; a product needs its *, as in 2*(a + b)";
    static final String DEBIT =
            "parentheses only group, so this number is positive; a ledger's debit is written with a minus";
    static final String BITWISE_IN_COMPARISON =
            "& and | work on bits, and are done before a comparison; conditions are joined by 'and' and 'or'";

    private SyntaxMessages() {}

    /** Describes a character that starts no token, given Python's spelling of it if there is one. */
    static String unexpectedCharacter(int character, @Nullable String spelling) {
        if (spelling != null) {
            return "unexpected character " + describe(character) + "; Python writes " + spelling;
        }
        return switch (character) {
            case '{', '}' -> "the calculator has no sets or dictionaries; group with parentheses";
            case ';' -> "unexpected ';'; write one statement on each line";
            case '!' -> "unexpected '!'; a factorial is written factorial(n)";
            case '√' -> "unexpected character " + describe(character) + "; Python writes sqrt(x)";
            case '–', '—' -> "unexpected character " + describe(character) + "; a minus sign is written -";
            case '²', '³' -> "unexpected character " + describe(character) + "; a power is written x**2";
            case '‘', '’', '“', '”' -> "unexpected character " + describe(character) + "; use straight quotes";
            default -> "unexpected character " + describe(character);
        };
    }

    /** Describes a token that cannot come where it does. */
    static String unexpectedToken(Tokens tokens, String expected) {
        Token previous = tokens.previous();
        Token token = tokens.peek();
        if (previous.kind() == Token.Kind.NUMBER && token.kind() == Token.Kind.NUMBER) {
            return "two numbers with no operator between them; write a mixed number as 1 + 1/2,"
                    + " and group digits as 1_000";
        } else if (previous.is("%") && (token.kind() == Token.Kind.END || token.kind() == Token.Kind.SYMBOL)) {
            return "% is the remainder and needs a right operand; write a percentage as 15/100";
        } else if (previous.kind() == Token.Kind.NAME && previous.text().equals("of")) {
            return "% is the remainder; write 15% of 200 as 15/100 * 200";
        } else if (token.is("√")) {
            return "a product needs its *, as in 2*√3";
        } else if (token.is("!")) {
            return "unexpected '!'; a factorial is written 5!, and a negation not x";
        } else if (token.is("=")) {
            return "unexpected '='; equality is written ==";
        }
        return mismatch(tokens, expected);
    }

    static String mismatch(Tokens tokens, String expected) {
        Token token = tokens.peek();
        return "expected " + expected + ", found "
                + (tokens.isAtEnd()
                        ? "the end of the line"
                        : token.isString() ? "a string" : Quoting.excerpt(tokens.textOf(token.span())));
    }

    private static String describe(int character) {
        if (character > ' ' && character <= '~') {
            return "'" + (char) character + "'";
        }
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return Quoting.isPrintable(character) ? "'" + Character.toString(character) + "' (" + code + ")" : code;
    }
}
