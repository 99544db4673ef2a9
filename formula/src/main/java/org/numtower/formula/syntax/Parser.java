package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import org.numtower.Numeric;

/** Parses a line into a statement. */
public final class Parser {

    private final Tokens tokens;
    private final OperandParser operands;

    private Parser(Tokens tokens) {
        this.tokens = tokens;
        this.operands = new OperatorParser(tokens).operands();
    }

    /**
     * Parses one line, which may be indented and may end in a comment.
     *
     * @throws CalculatorException if it is not in the language, or is nested too deeply
     */
    public static Statement parse(String line, Notation notation, int maxFrames, Output output) {
        Tokens tokens = new Tokens(line, notation, new Nesting(maxFrames), output);
        notation.begin(tokens);
        Statement statement = new Parser(tokens).statement();
        tokens.expectEnd();
        if (statement instanceof Statement.Evaluation evaluation) {
            notation.checkLine(evaluation.expression(), tokens);
        }
        return statement;
    }

    private Statement statement() {
        if (tokens.isAtEnd()) {
            return new Statement.Blank();
        } else if (tokens.skip("import")) {
            return new Statement.Import(importedNames());
        } else if (tokens.skip("from")) {
            return importFrom();
        }
        int column = tokens.peek().column();
        Expression first = operands.bareTuple(false);
        if (tokens.isAt("=")) {
            return tokens.notation().hasDefinitions()
                            && first instanceof Expression.Postfix head
                            && head.first() instanceof Expression.Name name
                            && head.trailers().size() == 1
                            && head.trailers().get(0) instanceof Trailer.Call call
                    ? definition(name, call)
                    : assignment(first, column);
        }
        Numeric count = tokens.peek().number();
        if (count != null
                && first instanceof Expression.Name name
                && name.name().equals("digits")) {
            return new Statement.Digits(count, tokens.next().column());
        }
        String symbol = tokens.peek().symbol();
        Infix operator = symbol.endsWith("=") ? Infix.of(symbol.substring(0, symbol.length() - 1)) : null;
        return operator == null ? new Statement.Evaluation(first) : augmentedAssignment(first, operator, column);
    }

    private Statement assignment(Expression first, int firstColumn) {
        List<Expression> targets = new ArrayList<>();
        Expression last = first;
        int column = firstColumn;
        while (tokens.skip("=")) {
            targets.add(Targets.checked(last, column));
            column = tokens.peek().column();
            last = operands.bareTuple(last instanceof Expression.Display);
        }
        return new Statement.Assignment(targets, last);
    }

    private Statement definition(Expression.Name name, Trailer.Call head) {
        Targets.checked(name, name.column());
        List<String> parameters = Targets.parameters(head);
        tokens.next();
        return new Statement.Definition(name.name(), parameters, operands.bareTuple(false), name.column());
    }

    /** No operator changes a value, so {@code x += y} is {@code x = x + (y)}. */
    private Statement augmentedAssignment(Expression target, Infix operator, int column) {
        if (Targets.checked(target, column) instanceof Expression.Display) {
            throw ErrorKind.SYNTAX.error("an augmented assignment takes a single name", column);
        }
        int operatorColumn = tokens.next().column();
        Expression.Link<Infix> link = new Expression.Link<>(operator, operands.bareTuple(false), operatorColumn);
        return new Statement.Assignment(
                List.of(target), new Expression.Chain(target, List.of(link), tokens.since(column)));
    }

    private Statement importFrom() {
        int column = tokens.peek().column();
        String module = dottedName();
        tokens.expect("import");
        if (tokens.skip("*")) {
            return new Statement.ImportFrom(module, column, List.of());
        } else if (!tokens.isAt("(")) {
            return new Statement.ImportFrom(module, column, importedNames());
        }
        Token opening = tokens.enter();
        List<Statement.Imported> members = importedNames();
        tokens.close(opening);
        return new Statement.ImportFrom(module, column, members);
    }

    private List<Statement.Imported> importedNames() {
        List<Statement.Imported> names = new ArrayList<>();
        do {
            int column = tokens.peek().column();
            String name = dottedName();
            String alias =
                    tokens.skip("as") ? Lexer.normalized(tokens.expectName().text()) : name;
            names.add(new Statement.Imported(name, alias, column));
        } while (tokens.skip(",") && !tokens.isAt(")"));
        return names;
    }

    private String dottedName() {
        StringBuilder name = new StringBuilder(tokens.expectName().text());
        while (tokens.skip(".")) {
            name.append('.').append(tokens.expectName().text());
        }
        return Lexer.normalized(name.toString());
    }
}
