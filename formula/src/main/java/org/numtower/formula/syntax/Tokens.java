package org.numtower.formula.syntax;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.numtower.Decimal;
import org.numtower.Float64;

/** The tokens of a line with one of lookahead, and the state that the parsers of that line share. */
final class Tokens {
    private final String text;
    private final boolean hasSurrogates;
    private final int firstColumn;
    private final Lexer lexer;
    private final Notation notation;
    private final Nesting nesting;
    private final Output output;
    private final Set<Expression> inParentheses = Collections.newSetFromMap(new IdentityHashMap<>());
    private int levels;
    private Token previous;
    private Token current;

    Tokens(String line, Notation notation, Nesting nesting, Output output) {
        this(line, 1, notation, nesting, output);
    }

    private Tokens(String text, int firstColumn, Notation notation, Nesting nesting, Output output) {
        this.text = text;
        this.hasSurrogates = text.codePointCount(0, text.length()) < text.length();
        this.firstColumn = firstColumn;
        this.lexer = new Lexer(text, firstColumn, notation);
        this.notation = notation;
        this.nesting = nesting;
        this.output = output;
        this.previous = new Token(Token.Kind.END, "", firstColumn, firstColumn, null);
        this.current = lexer.next(false);
    }

    /** Returns the tokens of a text inside this line, such as a field of an f-string. */
    Tokens embedded(String part, int column) {
        return new Tokens(part, column, notation, nesting, output);
    }

    Token peek() {
        return current;
    }

    Token previous() {
        return previous;
    }

    Token next() {
        if (output.warnsOfLiterals()
                && current.number() instanceof Float64 value
                && isPointLiteral(current.text())
                && !value.isEqualTo(Decimal.parse(current.text()))) {
            String literal = Quoting.shorten(current.text());
            warn(
                    literal + " would change its value under rational_literals; write " + literal
                            + "e0 to keep the float",
                    current.column());
        }
        previous = current;
        current = lexer.next(previous.is("."));
        return previous;
    }

    boolean isAt(String symbol) {
        return current.is(symbol);
    }

    boolean isAtEnd() {
        return current.kind() == Token.Kind.END;
    }

    Notation notation() {
        return notation;
    }

    /** Returns the stretch from a column to the end of the token that was read last. */
    Span since(int column) {
        return new Span(column, Math.max(column, previous.end()));
    }

    String textOf(Span span) {
        Span own = new Span(span.start() - firstColumn + 1, span.end() - firstColumn + 1);
        return hasSurrogates ? own.in(text) : text.substring(own.start() - 1, own.end() - 1);
    }

    /** Lets the notation see a node that is whole. */
    Expression checked(Expression node) {
        return isInParentheses(node) ? node : notation.checked(node, this);
    }

    Expression noteParentheses(Expression node) {
        inParentheses.add(node);
        return node;
    }

    boolean isInParentheses(Expression node) {
        return inParentheses.contains(node);
    }

    /** Tells whether there is no space after the next token. */
    boolean touchesNext() {
        return lexer.isAtToken();
    }

    /** Tells whether a zero and another digit follow the next token. */
    boolean isBeforeLeadingZero() {
        return lexer.isAtLeadingZero();
    }

    void warn(String message, int column) {
        output.warn(message, column);
    }

    /** Tells whether the next token is a comma that could be part of a number, as in 1,5. */
    boolean isAtCommaInNumber() {
        return isAt(",") && previous.kind() == Token.Kind.NUMBER && lexer.isBetweenDigits();
    }

    /** Moves past a symbol, if it comes next. */
    boolean skip(String symbol) {
        boolean found = isAt(symbol);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String symbol) {
        if (!skip(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    Token expectName() {
        if (current.kind() != Token.Kind.NAME) {
            throw unexpected("a name");
        }
        return next();
    }

    void expectEnd() {
        if (isAt(")") || isAt("]")) {
            throw ErrorKind.SYNTAX.error("unmatched '" + current.text() + "'", current.column());
        } else if (!isAtEnd()) {
            throw unexpected("an operator");
        }
    }

    /** Counts frames that the parser is about to take. */
    void descend(int frames) {
        try {
            nesting.enter(frames);
            Nesting.check(levels);
        } catch (CalculatorException e) {
            throw e.at(current.column());
        }
    }

    void ascend(int frames) {
        nesting.leave(frames);
    }

    /** Moves past a token that opens a level of nesting: a bracket, or an operator that groups to the right. */
    Token enter() {
        levels++;
        descend(1);
        return next();
    }

    void leave() {
        levels--;
        ascend(1);
    }

    /** Moves past the bracket that closes the one that {@link #enter} returned, and leaves its level. */
    void close(Token opening) {
        if (isAtEnd()) {
            throw ErrorKind.SYNTAX.error("'" + opening.text() + "' is never closed", opening.column());
        }
        expect(opening.is("(") ? ")" : "]");
        leave();
    }

    CalculatorException unexpected(String expected) {
        return ErrorKind.SYNTAX.error(notation.unexpected(this, expected), current.column());
    }

    private static boolean isPointLiteral(String floatLiteral) {
        return floatLiteral.indexOf('e') < 0 && floatLiteral.indexOf('E') < 0;
    }
}
