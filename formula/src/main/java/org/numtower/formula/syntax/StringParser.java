package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses a run of adjacent strings, which Python joins, and the fields of the f-strings among them. */
final class StringParser {
    private static final int FRAMES = 10;

    private final Tokens tokens;
    private final Span span;

    private StringParser(Tokens tokens, Span span) {
        this.tokens = tokens;
        this.span = span;
    }

    static Expression parse(Tokens tokens) {
        int column = tokens.peek().column();
        List<Expression> parts = new ArrayList<>();
        while (tokens.peek().isString()) {
            if (tokens.peek().kind() == Token.Kind.STRING) {
                parts.add(new Expression.StringLiteral(
                        tokens.peek().text(), tokens.next().span()));
            } else {
                tokens.descend(FRAMES);
                Token token = tokens.next();
                parts.add(new StringParser(tokens, token.span()).fString(token.text()));
                tokens.ascend(FRAMES);
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Expression.Interpolation(parts, tokens.since(column));
    }

    private Expression fString(String content) {
        List<Template.Part> parts;
        try {
            parts = Template.split(content);
        } catch (CalculatorException e) {
            throw ErrorKind.SYNTAX.error(e.getMessage(), span.start());
        }
        return interpolation(parts);
    }

    private Expression interpolation(List<Template.Part> parts) {
        List<Expression> expressions = new ArrayList<>();
        for (Template.Part part : parts) {
            if (part instanceof Template.Field field) {
                addField(field, expressions);
            } else {
                expressions.add(new Expression.StringLiteral(part.text(), span));
            }
        }
        return new Expression.Interpolation(expressions, span);
    }

    private void addField(Template.Field field, List<Expression> expressions) {
        String source = field.text().stripTrailing();
        String conversion = field.conversion();
        if (source.endsWith("=")) {
            // f'{x=}' shows its own source, then the repr unless a form was asked for.
            expressions.add(new Expression.StringLiteral(field.text(), span));
            source = source.substring(0, source.length() - 1);
            conversion = conversion.isEmpty() && field.spec().isEmpty() ? "r" : conversion;
        }
        // The content starts after f and a quote. An escape before the field leaves the caret a little short.
        int fieldColumn = span.start() + 1 + field.column();
        Tokens embedded = tokens.embedded(source, fieldColumn);
        Expression value = new OperatorParser(embedded).operands().bareTuple(true);
        embedded.expectEnd();
        expressions.add(
                new Expression.Field(value, conversion, interpolation(field.spec()), embedded.since(fieldColumn)));
    }
}
