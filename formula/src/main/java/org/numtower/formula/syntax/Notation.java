package org.numtower.formula.syntax;

import java.util.Set;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;

/** How a mode's text is read. This class is Python's notation, and a subclass says where its mode departs from that. */
public class Notation {
    private final boolean hasRationalLiterals;

    /** Takes whether a point literal is a fraction, as under PEP 240. */
    public Notation(boolean hasRationalLiterals) {
        this.hasRationalLiterals = hasRationalLiterals;
    }

    /** Returns the reserved words, as they are best written. */
    public Set<String> keywords() {
        return Keywords.SUPPORTED;
    }

    /** Returns how {@code True}, {@code False} or {@code None} is written. */
    public String spelling(String constant) {
        return constant;
    }

    boolean isSpace(int character) {
        return character == ' ' || character == '\t' || character == '\f' || character == '\r' || character == '\n';
    }

    /** Tells whether ½ and 0.1(6) are numbers. */
    boolean hasTypedFractions() {
        return false;
    }

    /** Tells whether a statement may be {@code f(x) = ...}. */
    boolean hasDefinitions() {
        return false;
    }

    /** Tells whether a reserved word is also a function, where a value is expected. */
    boolean isFunction(String keyword) {
        return false;
    }

    /** Returns the value of a literal in base ten, whose last digit the cursor has just passed. */
    Numeric decimal(String digits, boolean hasPoint, boolean hasExponent, LineCursor cursor) {
        if (hasExponent || hasPoint) {
            return hasExponent || !hasRationalLiterals ? Float64.parse(digits) : Fraction.parse(digits);
        }
        Int value = Int.parse(digits);
        if (digits.charAt(0) == '0' && !value.isZero()) {
            throw ErrorKind.SYNTAX.error("an integer cannot have leading zeros; octal is written 0o17");
        }
        return value;
    }

    /** Returns the token that starts with a word, which the cursor has just passed. */
    Token word(String word, int column, boolean followsDot, LineCursor cursor) {
        if (StringScanner.isAtQuote(cursor) && StringScanner.isPrefix(word)) {
            return StringScanner.scan(cursor, word, column);
        } else if (Keywords.isUnsupported(word) && !followsDot) {
            throw ErrorKind.SYNTAX.error("the calculator does not have Python's '" + word + "'", column);
        }
        return new Token(
                Keywords.SUPPORTED.contains(word) && !followsDot ? Token.Kind.SYMBOL : Token.Kind.NAME,
                word,
                column,
                cursor);
    }

    /** Moves past an operator, a bracket or a separator, and returns Python's spelling of it. */
    String symbol(LineCursor cursor) {
        return Lexer.pythonSymbol(cursor);
    }

    /** Called before the first token of a line is used. */
    void begin(Tokens tokens) {}

    /** Called at a comma between two digits, before the second is read. */
    void checkCommaInNumber(Tokens tokens) {}

    /** Called after the last item of a list, a tuple or a call that has a comma between two digits. */
    void checkCommas(Commas commas, Commas.Place place, Tokens tokens) {}

    /** Called after a {@code %} between two operands, before the right one is read. */
    void checkRemainder(Token left, boolean isInTerm, Tokens tokens) {}

    /** Called for each node as soon as it is whole, to refuse it or warn of it. Returns the node that stands for it. */
    Expression checked(Expression node, Tokens tokens) {
        return node;
    }

    /** Called for a line that is one expression. */
    void checkLine(Expression line, Tokens tokens) {}

    /** Describes the next token, which cannot come where it does. */
    String unexpected(Tokens tokens, String expected) {
        return SyntaxMessages.unexpectedToken(tokens, expected);
    }
}
