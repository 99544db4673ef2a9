package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses operators by Python's precedence, from the conditional down to the power. */
final class OperatorParser {
    private final Tokens tokens;
    private final OperandParser operands;

    OperatorParser(Tokens tokens) {
        this.tokens = tokens;
        this.operands = new OperandParser(tokens, this);
    }

    OperandParser operands() {
        return operands;
    }

    /** Parses a whole expression, short of a tuple. */
    Expression expression() {
        Expression value = disjunction();
        if (!tokens.isAt("if")) {
            return value;
        }
        tokens.enter();
        Expression condition = disjunction();
        tokens.expect("else");
        Expression otherwise = expression();
        tokens.leave();
        return new Expression.Conditional(value, condition, otherwise);
    }

    /** Parses an expression that stops at {@code if}, as the parts of a comprehension do. */
    Expression disjunction() {
        List<Expression> alternatives = new ArrayList<>(1);
        do {
            alternatives.add(conjunction());
        } while (tokens.skip("or"));
        return alternatives.size() == 1 ? alternatives.get(0) : new Expression.Logical(false, alternatives);
    }

    private Expression conjunction() {
        List<Expression> conditions = new ArrayList<>(1);
        do {
            conditions.add(negation());
        } while (tokens.skip("and"));
        return conditions.size() == 1 ? conditions.get(0) : new Expression.Logical(true, conditions);
    }

    private Expression negation() {
        if (!tokens.isAt("not")) {
            return comparison();
        }
        int column = tokens.enter().column();
        Expression operand = negation();
        tokens.leave();
        return new Expression.Unary(Prefix.NOT, operand, column);
    }

    private Expression comparison() {
        Expression first = arithmetic();
        List<Expression.Link<Relation>> links = new ArrayList<>();
        while (true) {
            int column = tokens.peek().column();
            Relation relation = skipRelation();
            if (relation == null) {
                return links.isEmpty() ? first : new Expression.Comparison(first, links);
            }
            links.add(new Expression.Link<>(relation, arithmetic(), column));
        }
    }

    private @Nullable Relation skipRelation() {
        if (tokens.skip("not")) {
            tokens.expect("in");
            return Relation.NOT_IN;
        }
        Relation relation = Relation.of(tokens.peek().symbol());
        if (relation != null) {
            tokens.next();
        }
        return relation == Relation.IS && tokens.skip("not") ? Relation.IS_NOT : relation;
    }

    /** Parses an expression that stops at a comparison, and so at the {@code in} of a loop. */
    Expression arithmetic() {
        return tighterThan(0);
    }

    // Each right operand takes every operator that binds tighter than the one before it. So the operators
    // left in this chain never rise in precedence, and applying them from left to right is correct.
    private Expression tighterThan(int precedence) {
        Expression first = signed();
        List<Expression.Link<Infix>> links = new ArrayList<>();
        while (true) {
            Infix operator = Infix.of(tokens.peek().symbol());
            if (operator == null || operator.precedence() <= precedence) {
                return links.isEmpty() ? first : new Expression.Chain(first, links);
            }
            int column = tokens.peek().column();
            if (tokens.isAt("%")) {
                PercentSigns.skip(tokens, precedence > 0 || !links.isEmpty());
            } else {
                tokens.next();
            }
            links.add(new Expression.Link<>(operator, tighterThan(operator.precedence()), column));
        }
    }

    private Expression signed() {
        Prefix operator = switch (tokens.peek().symbol()) {
            case "+" -> Prefix.PLUS;
            case "-" -> Prefix.MINUS;
            case "~" -> Prefix.INVERT;
            default -> null;
        };
        if (operator == null && !tokens.isAt("√")) {
            return power();
        }
        Token sign = tokens.enter();
        Expression operand = signed();
        tokens.leave();
        return operator == null ? call(sign, operand) : new Expression.Unary(operator, operand, sign.column());
    }

    private Expression power() {
        Expression base = factorial();
        if (!tokens.isAt("**")) {
            return base;
        }
        int column = tokens.enter().column();
        Expression exponent = signed();
        tokens.leave();
        return new Expression.Chain(base, List.of(new Expression.Link<>(Infix.POWER, exponent, column)));
    }

    private Expression factorial() {
        Expression operand = operands.operand();
        if (!tokens.isAt("!")) {
            return operand;
        }
        Token sign = tokens.next();
        if (tokens.isAt("!")) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.DOUBLE_FACTORIAL, sign.column());
        }
        return call(sign, operand);
    }

    /** Such a sign is another name for a built-in function, and one that no variable can hide. */
    private static Expression call(Token sign, Expression argument) {
        return new Expression.Postfix(
                new Expression.Name(sign.text(), sign.column()),
                List.of(new Trailer.Call(List.of(argument), Map.of(), sign.column())));
    }
}
