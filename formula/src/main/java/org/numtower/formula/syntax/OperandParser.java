package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.numtower.Numeric;

/** Parses what operators act on: literals, names, anything in brackets, and the trailers that follow them. */
final class OperandParser {
    /** The frames that a comprehension or a subscript takes, beyond those of its brackets. */
    private static final int MORE_FRAMES = 3;

    private final Tokens tokens;
    private final OperatorParser operators;

    OperandParser(Tokens tokens, OperatorParser operators) {
        this.tokens = tokens;
        this.operators = operators;
    }

    /**
     * Parses an expression, or a tuple with no parentheses.
     *
     * @param expectsTuple whether the context shows that 1,5 is a pair and not a number
     */
    Expression bareTuple(boolean expectsTuple) {
        int column = tokens.peek().column();
        Expression first = operators.parse(OperatorParser.ITEM);
        if (!tokens.isAt(",")) {
            return unstarred(first);
        }
        List<Expression> items = new ArrayList<>(List.of(first));
        Commas commas = new Commas(tokens);
        while (commas.skip()) {
            if (!expectsTuple) {
                commas.finish(Commas.Place.OPERAND);
            }
            if (!isAtEndOfItems()) {
                items.add(operators.parse(OperatorParser.ITEM));
            }
        }
        commas.finish(Commas.Place.LIST);
        return new Expression.Display(false, items, tokens.since(column));
    }

    Expression operand() {
        int start = tokens.peek().column();
        int column = start;
        Expression first = tokens.isAt("(") || tokens.isAt("[") ? bracketed() : atom();
        List<Trailer> trailers = new ArrayList<>();
        while (true) {
            if (tokens.isAt("(")) {
                trailers.add(call(first, column));
            } else if (tokens.isAt("[")) {
                trailers.add(subscript());
            } else if (tokens.skip(".")) {
                Token name = tokens.expectName();
                column = name.column();
                trailers.add(new Trailer.Attribute(Lexer.normalized(name.text()), name.text(), column));
            } else {
                return trailers.isEmpty() ? first : new Expression.Postfix(first, trailers, tokens.since(start));
            }
        }
    }

    private Expression atom() {
        Token token = tokens.peek();
        Numeric number = token.number();
        if (number != null) {
            return new Expression.NumberLiteral(number, tokens.next().span());
        } else if (token.kind() == Token.Kind.NAME || Keywords.isConstant(token.symbol())) {
            return new Expression.Name(token.text(), tokens.next().span());
        } else if (tokens.notation().isFunction(token.symbol())) {
            tokens.next();
            if (!tokens.isAt("(")) {
                throw tokens.unexpected("'('");
            }
            return new Expression.Name(tokens.textOf(token.span()), token.span());
        } else if (token.isString()) {
            return StringParser.parse(tokens);
        }
        throw tokens.unexpected("a value");
    }

    private Expression bracketed() {
        boolean followsOperator = Infix.of(tokens.previous().symbol()) != null;
        Token opening = tokens.enter();
        boolean isList = opening.is("[");
        List<Expression> items = new ArrayList<>();
        boolean hasComma = false;
        Commas commas = new Commas(tokens);
        while (!isAtEndOfItems()) {
            items.add(operators.parse(OperatorParser.ITEM));
            if (items.size() == 1 && tokens.isAt("for")) {
                List<Expression.Loop> loops = loops();
                tokens.close(opening);
                return new Expression.Comprehension(
                        isList, unstarred(items.get(0)), loops, tokens.since(opening.column()));
            }
            if (!commas.skip()) {
                break;
            }
            hasComma = true;
        }
        tokens.close(opening);
        boolean isOperand =
                !isList && (followsOperator || Infix.of(tokens.peek().symbol()) != null);
        commas.finish(isOperand ? Commas.Place.OPERAND : Commas.Place.LIST);
        boolean isGroup = !isList && !hasComma && items.size() == 1;
        return isGroup
                ? tokens.noteParentheses(unstarred(items.get(0)))
                : new Expression.Display(isList, items, tokens.since(opening.column()));
    }

    private List<Expression.Loop> loops() {
        tokens.descend(MORE_FRAMES);
        List<Expression.Loop> loops = new ArrayList<>();
        while (tokens.skip("for")) {
            Expression target = loopTarget();
            tokens.expect("in");

            Expression source = operators.parse(OperatorParser.OR);
            List<Expression> conditions = new ArrayList<>();
            while (tokens.skip("if")) {
                conditions.add(operators.parse(OperatorParser.OR));
            }
            loops.add(new Expression.Loop(target, source, conditions));
        }
        tokens.ascend(MORE_FRAMES);
        return loops;
    }

    private Expression loopTarget() {
        int column = tokens.peek().column();
        List<Expression> items = new ArrayList<>();
        do {
            boolean hasStar = tokens.skip("*");
            Expression item = operators.parse(OperatorParser.ARITHMETIC);
            items.add(
                    hasStar
                            ? new Expression.Starred(
                                    item,
                                    new Span(item.column() - 1, item.span().end()))
                            : item);
        } while (tokens.skip(",") && !tokens.isAt("in"));
        boolean isTuple = items.size() > 1 || tokens.previous().is(",");
        return Targets.checked(
                isTuple ? new Expression.Display(false, items, tokens.since(column)) : items.get(0), column);
    }

    private Trailer call(Expression callee, int calleeColumn) {
        Token opening = tokens.enter();
        List<Expression> positional = new ArrayList<>();
        Map<String, Expression> keywords = new LinkedHashMap<>();
        Commas commas = new Commas(tokens);
        while (!isAtEndOfItems()) {
            int column = tokens.peek().column();
            Expression argument = operators.parse(OperatorParser.ITEM);
            if (argument instanceof Expression.Name name && tokens.skip("=")) {
                if (keywords.put(name.name(), operators.parse(OperatorParser.CONDITIONAL)) != null) {
                    throw ErrorKind.SYNTAX.error("this keyword argument is repeated", column);
                }
            } else if (!keywords.isEmpty() && !(argument instanceof Expression.Starred)) {
                throw ErrorKind.SYNTAX.error("a positional argument cannot follow a keyword argument", column);
            } else {
                positional.add(tokens.isAt("for") ? soleGenerator(argument, positional.isEmpty(), column) : argument);
            }
            if (!commas.skip()) {
                break;
            }
        }
        tokens.close(opening);
        boolean isIf = callee instanceof Expression.Name name && name.name().equalsIgnoreCase("if");
        commas.finish(isIf && positional.size() == 3 ? Commas.Place.COUNTED_CALL : Commas.Place.CALL);
        return new Trailer.Call(positional, keywords, calleeColumn);
    }

    private Expression soleGenerator(Expression element, boolean isFirstArgument, int column) {
        Expression generator = new Expression.Comprehension(false, unstarred(element), loops(), tokens.since(column));
        if (!isFirstArgument || tokens.isAt(",")) {
            throw ErrorKind.SYNTAX.error("a loop needs its own parentheses beside other arguments", column);
        }
        return generator;
    }

    private Trailer subscript() {
        Token opening = tokens.enter();
        tokens.descend(MORE_FRAMES);
        Expression start = tokens.isAt(":") ? omitted() : bareTuple(true);
        Trailer trailer = new Trailer.Index(start, opening.column());
        if (tokens.skip(":")) {
            Expression stop = slicePart();
            trailer = new Trailer.Slice(start, stop, tokens.skip(":") ? slicePart() : omitted(), opening.column());
        }
        tokens.ascend(MORE_FRAMES);
        tokens.close(opening);
        return trailer;
    }

    private Expression slicePart() {
        return tokens.isAt(":") || isAtEndOfItems() ? omitted() : operators.parse(OperatorParser.CONDITIONAL);
    }

    private Expression omitted() {
        return new Expression.Name("None", tokens.since(tokens.peek().column()));
    }

    private boolean isAtEndOfItems() {
        return tokens.isAtEnd() || tokens.isAt(")") || tokens.isAt("]") || tokens.isAt("=");
    }

    private static Expression unstarred(Expression expression) {
        if (expression instanceof Expression.Starred starred) {
            throw ErrorKind.SYNTAX.error("expected a value, found '*'", starred.column());
        }
        return expression;
    }
}
