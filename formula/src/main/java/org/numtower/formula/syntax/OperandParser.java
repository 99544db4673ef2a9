package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.numtower.Numeric;

/** Parses what operators act on: literals, names, anything in brackets, and the trailers that follow them. */
final class OperandParser {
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
        Expression first = item();
        if (!tokens.isAt(",")) {
            return unstarred(first);
        }
        List<Expression> items = new ArrayList<>(List.of(first));
        Commas commas = new Commas(tokens);
        while (commas.skip()) {
            if (!expectsTuple) {
                commas.refuseAnyInNumber();
            }
            if (!isAtEndOfItems()) {
                items.add(item());
            }
        }
        commas.finish();
        return new Expression.Display(false, items, column);
    }

    Expression operand() {
        int column = tokens.peek().column();
        Expression first = atom();
        List<Trailer> trailers = new ArrayList<>();
        while (true) {
            if (tokens.isAt("(")) {
                trailers.add(call(column));
            } else if (tokens.isAt("[")) {
                trailers.add(subscript());
            } else if (tokens.skip(".")) {
                Token name = tokens.expectName();
                column = name.column();
                trailers.add(new Trailer.Attribute(name.text(), column));
            } else {
                return trailers.isEmpty() ? first : new Expression.Postfix(first, trailers);
            }
        }
    }

    private Expression atom() {
        Token token = tokens.peek();
        Numeric number = token.number();
        if (number != null) {
            return new Expression.NumberLiteral(number, tokens.next().column());
        } else if (token.kind() == Token.Kind.NAME || Keywords.isConstant(token.symbol())) {
            return new Expression.Name(token.text(), tokens.next().column());
        } else if (token.isString()) {
            return StringParser.parse(tokens);
        } else if (token.is("(") || token.is("[")) {
            return bracketed();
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
            items.add(item());
            if (items.size() == 1 && tokens.isAt("for")) {
                Expression comprehension = comprehension(isList, items.get(0), opening.column());
                tokens.close(opening);
                return comprehension;
            }
            if (!commas.skip()) {
                break;
            }
            hasComma = true;
        }
        tokens.close(opening);
        // 2 * (1,5 + 3) is far more likely a decimal comma than a repeated tuple.
        if (!isList && (followsOperator || Infix.of(tokens.peek().symbol()) != null)) {
            commas.refuseAnyInNumber();
        }
        commas.finish();
        boolean isGroup = !isList && !hasComma && items.size() == 1;
        return isGroup ? unstarred(items.get(0)) : new Expression.Display(isList, items, opening.column());
    }

    private Expression comprehension(boolean isList, Expression element, int column) {
        List<Expression.Loop> loops = new ArrayList<>();
        while (tokens.skip("for")) {
            Expression target = loopTarget();
            tokens.expect("in");
            int sourceColumn = tokens.peek().column();
            Expression source = operators.disjunction();
            List<Expression> conditions = new ArrayList<>();
            while (tokens.skip("if")) {
                conditions.add(operators.disjunction());
            }
            loops.add(new Expression.Loop(target, source, conditions, sourceColumn));
        }
        return new Expression.Comprehension(isList, unstarred(element), loops, column);
    }

    private Expression loopTarget() {
        int column = tokens.peek().column();
        List<Expression> items = new ArrayList<>();
        do {
            items.add(tokens.isAt("*") ? starred() : operators.arithmetic());
        } while (tokens.skip(",") && !tokens.isAt("in"));
        boolean isTuple = items.size() > 1 || tokens.previous().is(",");
        return Targets.checked(isTuple ? new Expression.Display(false, items, column) : items.get(0), column);
    }

    private Trailer call(int calleeColumn) {
        Token opening = tokens.enter();
        List<Expression> positional = new ArrayList<>();
        Map<String, Expression> keywords = new LinkedHashMap<>();
        Commas commas = new Commas(tokens);
        while (!isAtEndOfItems()) {
            int column = tokens.peek().column();
            Expression argument = item();
            if (argument instanceof Expression.Name name && tokens.skip("=")) {
                if (keywords.put(name.name(), operators.expression()) != null) {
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
        commas.finish();
        return new Trailer.Call(positional, keywords, calleeColumn);
    }

    private Expression soleGenerator(Expression element, boolean isFirstArgument, int column) {
        Expression generator = comprehension(false, element, column);
        if (!isFirstArgument || tokens.isAt(",")) {
            throw ErrorKind.SYNTAX.error("a generator needs its own parentheses beside other arguments", column);
        }
        return generator;
    }

    private Trailer subscript() {
        Token opening = tokens.enter();
        Expression start = tokens.isAt(":") ? omitted() : bareTuple(true);
        Trailer trailer = new Trailer.Index(start, opening.column());
        if (tokens.skip(":")) {
            Expression stop = slicePart();
            trailer = new Trailer.Slice(start, stop, tokens.skip(":") ? slicePart() : omitted(), opening.column());
        }
        tokens.close(opening);
        return trailer;
    }

    private Expression slicePart() {
        return tokens.isAt(":") || isAtEndOfItems() ? omitted() : operators.expression();
    }

    private Expression omitted() {
        return new Expression.Name("None", tokens.peek().column());
    }

    private Expression item() {
        return tokens.isAt("*") ? starred() : operators.expression();
    }

    private Expression starred() {
        int column = tokens.next().column();
        return new Expression.Starred(operators.arithmetic(), column);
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
