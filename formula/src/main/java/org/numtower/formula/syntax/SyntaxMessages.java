package org.numtower.formula.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of syntax errors, which tries to name the habit behind the mistake. */
final class SyntaxMessages {
    static final String COMMA_IN_NUMBER = "a comma between digits could be a decimal comma or group thousands;"
            + " write 1.5 or 1_000, or put a space after the comma for a tuple";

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
            case '–', '—' -> "unexpected character " + describe(character) + "; a minus sign is written -";
            case '²', '³' -> "unexpected character " + describe(character) + "; a power is written x**2";
            case '‘', '’', '“', '”' -> "unexpected character " + describe(character) + "; use straight quotes";
            default -> "unexpected character " + describe(character);
        };
    }

    /** Describes a token that cannot come where it does. */
    static String unexpectedToken(Token previous, Token token, String expected) {
        if (previous.kind() == Token.Kind.NUMBER && token.kind() == Token.Kind.NUMBER) {
            return "two numbers with no operator between them; write a mixed number as 1 + 1/2,"
                    + " and group digits as 1_000";
        } else if (previous.is("%") && token.kind() == Token.Kind.END) {
            return "% is the remainder and needs a right operand; write a percentage as 15/100";
        } else if (token.is("=")) {
            return "unexpected '='; equality is written ==";
        }
        return "expected " + expected + ", found " + describe(token);
    }

    private static String describe(Token token) {
        if (token.kind() == Token.Kind.END) {
            return "the end of the line";
        }
        return token.isString() ? "a string" : Quoting.excerpt(token.text());
    }

    private static String describe(int character) {
        if (character > ' ' && character <= '~') {
            return "'" + (char) character + "'";
        }
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return Quoting.isPrintable(character) ? "'" + Character.toString(character) + "' (" + code + ")" : code;
    }
}
