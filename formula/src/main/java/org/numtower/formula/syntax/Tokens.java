package org.numtower.formula.syntax;

import org.numtower.Float64;

/** The tokens of a line with one of lookahead, and the state that the parsers of that line share. */
final class Tokens {
    private final Lexer lexer;
    private final Notation notation;
    private final Nesting nesting;
    private final Parser.Listener listener;
    private Token previous;
    private Token current;
    private boolean touchesPrevious;

    Tokens(String line, Notation notation, Parser.Listener listener) {
        this(line, 1, notation, new Nesting(), listener);
    }

    private Tokens(String text, int firstColumn, Notation notation, Nesting nesting, Parser.Listener listener) {
        this.lexer = new Lexer(text, firstColumn, notation);
        this.notation = notation;
        this.nesting = nesting;
        this.listener = listener;
        this.previous = new Token(Token.Kind.END, "", firstColumn);
        this.current = lexer.next();
    }

    /** Returns the tokens of a text inside this line, such as a field of an f-string. */
    Tokens embedded(String text, int firstColumn) {
        return new Tokens(text, firstColumn, notation, nesting, listener);
    }

    Token peek() {
        return current;
    }

    Token previous() {
        return previous;
    }

    Token next() {
        if (current.number() instanceof Float64 value && isPointLiteral(current.text())) {
            listener.floatPointLiteral(current.text(), value, current.column());
        }
        previous = current;
        touchesPrevious = touchesNext();
        current = lexer.next();
        return previous;
    }

    boolean isAt(String symbol) {
        return current.is(symbol);
    }

    boolean isAtEnd() {
        return current.kind() == Token.Kind.END;
    }

    boolean isExact() {
        return notation == Notation.EXACT;
    }

    /** Tells whether there is no space before the next token. */
    boolean touchesPrevious() {
        return touchesPrevious;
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
        listener.likelyMisreading(message, column);
    }

    /** Tells whether the next token is a comma that exact mode could take for part of a number, as in 1,5. */
    boolean isAtCommaInNumber() {
        return isExact() && isAt(",") && previous.kind() == Token.Kind.NUMBER && lexer.isBetweenDigits();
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

    /** Moves past a token that opens a level of nesting: a bracket, or an operator that groups to the right. */
    Token enter() {
        try {
            nesting.enter();
        } catch (CalculatorException e) {
            throw e.at(current.column());
        }
        return next();
    }

    void leave() {
        nesting.leave();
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
        return ErrorKind.SYNTAX.error(SyntaxMessages.unexpectedToken(previous, current, expected), current.column());
    }

    private static boolean isPointLiteral(String floatLiteral) {
        return floatLiteral.indexOf('e') < 0 && floatLiteral.indexOf('E') < 0;
    }
}
