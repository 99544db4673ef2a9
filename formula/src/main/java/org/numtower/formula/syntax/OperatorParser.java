package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Parses operators by precedence climbing, which takes few frames of the stack for each pair of brackets. */
final class OperatorParser {
    // The levels of precedence, from the loosest. Those of Infix follow a comparison's.
    static final int ITEM = 0;
    static final int CONDITIONAL = 1;
    static final int OR = 2;
    private static final int AND = 3;
    private static final int NOT = 4;
    private static final int COMPARISON = 5;
    static final int ARITHMETIC = COMPARISON + 1;
    private static final int POWER = COMPARISON + Infix.POWER.precedence();
    private static final int SIGN = POWER - 1;
    private static final int SUFFIX = POWER + 1;
    private static final int NONE = -1;

    private static final int FRAMES = 2;

    private final Tokens tokens;
    private final OperandParser operands;

    OperatorParser(Tokens tokens) {
        this.tokens = tokens;
        this.operands = new OperandParser(tokens, this);
    }

    OperandParser operands() {
        return operands;
    }

    /** Parses an expression up to the first operator that is looser than a level. An {@link #ITEM} may have a star. */
    Expression parse(int loosest) {
        tokens.descend(FRAMES);
        int start = tokens.peek().column();
        Expression value = tokens.checked(isAtPrefix(loosest) ? prefixed(loosest) : operands.operand());
        while (nextLevel() >= loosest && !(value instanceof Expression.Starred)) {
            value = tokens.checked(
                    switch (nextLevel()) {
                        case CONDITIONAL -> conditional(value, start);
                        case OR, AND -> logical(value, start);
                        case COMPARISON -> comparison(value, start);
                        default ->
                            nextLevel() == SUFFIX
                                    ? suffixed(value, start)
                                    : nextLevel() == POWER ? power(value, start) : chain(value, start, loosest);
                    });
        }
        tokens.ascend(FRAMES);
        return value;
    }

    /** Returns the level of the next token, as an operator after an operand. */
    private int nextLevel() {
        String symbol = tokens.peek().symbol();
        return switch (symbol) {
            case "", ")", "," -> NONE;
            case "if", "?" -> CONDITIONAL;
            case "or" -> OR;
            case "and" -> AND;
            case "!", Token.PERCENT -> SUFFIX;
            default -> {
                Infix operator = Infix.of(symbol);
                yield operator != null
                        ? COMPARISON + operator.precedence()
                        : symbol.equals("not") || Relation.of(symbol) != null ? COMPARISON : NONE;
            }
        };
    }

    private boolean isAtPrefix(int loosest) {
        return switch (tokens.peek().symbol()) {
            case "+", "-", "~", "√" -> true;
            case "not" -> loosest <= NOT || tokens.notation().isFunction("not");
            case "*" -> loosest == ITEM;
            default -> false;
        };
    }

    private Expression prefixed(int loosest) {
        Token sign = tokens.enter();
        Expression operand = parse(sign.is("not") ? Math.max(loosest, NOT) : sign.is("*") ? ARITHMETIC : SIGN);
        tokens.leave();
        Span span = tokens.since(sign.column());
        return switch (sign.text()) {
            case "*" -> new Expression.Starred(operand, span);
            case "√" -> call(sign, operand, span);
            case "+" -> new Expression.Unary(Prefix.PLUS, operand, span);
            case "-" -> new Expression.Unary(Prefix.MINUS, operand, span);
            case "~" -> new Expression.Unary(Prefix.INVERT, operand, span);
            default -> new Expression.Unary(Prefix.NOT, operand, span);
        };
    }

    /** A run of cases is flat, however long it is. */
    private Expression conditional(Expression first, int start) {
        List<Expression> conditions = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        Expression last = first;
        while (nextLevel() == CONDITIONAL) {
            boolean isValueFirst = tokens.next().is("if");
            conditions.add(isValueFirst ? parse(OR) : last);
            values.add(isValueFirst ? last : parse(CONDITIONAL));
            tokens.expect(isValueFirst ? "else" : ":");
            last = parse(OR);
        }
        return new Expression.Conditional(conditions, values, last, tokens.since(start));
    }

    private Expression logical(Expression first, int start) {
        int level = nextLevel();
        List<Expression> parts = new ArrayList<>(List.of(first));
        while (nextLevel() == level) {
            tokens.next();
            parts.add(parse(level + 1));
        }
        return new Expression.Logical(level == AND, parts, tokens.since(start));
    }

    private Expression comparison(Expression first, int start) {
        List<Expression.Link<Relation>> links = new ArrayList<>();
        while (nextLevel() == COMPARISON) {
            Token token = tokens.next();
            Relation relation = Relation.of(token.text());
            if (relation == null) {
                tokens.expect("in");
                relation = Relation.NOT_IN;
            } else if (relation == Relation.IS && tokens.skip("not")) {
                relation = Relation.IS_NOT;
            }
            links.add(new Expression.Link<>(relation, parse(ARITHMETIC), token.column()));
        }
        return new Expression.Comparison(first, links, tokens.since(start));
    }

    // Each right operand takes every operator that binds tighter than the one before it. So the operators
    // left in this chain never rise in precedence, and applying them from left to right is correct.
    private Expression chain(Expression first, int start, int loosest) {
        List<Expression.Link<Infix>> links = new ArrayList<>();
        for (int level = nextLevel(); level >= Math.max(loosest, ARITHMETIC); level = nextLevel()) {
            Token left = tokens.previous();
            Token sign = tokens.next();
            if (sign.is("%")) {
                tokens.notation().checkRemainder(left, loosest > ARITHMETIC || !links.isEmpty(), tokens);
            }
            links.add(new Expression.Link<>(
                    Objects.requireNonNull(Infix.of(sign.text())), parse(level + 1), sign.column()));
        }
        return new Expression.Chain(first, links, tokens.since(start));
    }

    private Expression power(Expression base, int start) {
        int column = tokens.enter().column();
        Expression exponent = parse(SIGN);
        tokens.leave();
        return new Expression.Chain(
                base, List.of(new Expression.Link<>(Infix.POWER, exponent, column)), tokens.since(start));
    }

    private Expression suffixed(Expression operand, int start) {
        Token sign = tokens.next();
        if (nextLevel() == SUFFIX) {
            throw ErrorKind.SYNTAX.error(
                    sign.is("!") ? SyntaxMessages.DOUBLE_FACTORIAL : "a percentage has one % sign", sign.column());
        }
        Span span = tokens.since(start);
        return sign.is("!") ? call(sign, operand, span) : new Expression.Unary(Prefix.PERCENT, operand, span);
    }

    /** Such a sign is another name for a built-in function, and one that no variable can hide. */
    private static Expression call(Token sign, Expression argument, Span span) {
        return new Expression.Postfix(
                new Expression.Name(sign.text(), sign.span()),
                List.of(new Trailer.Call(List.of(argument), Map.of(), sign.column())),
                span);
    }
}
