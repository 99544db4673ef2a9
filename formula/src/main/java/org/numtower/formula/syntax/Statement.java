package org.numtower.formula.syntax;

import java.util.List;
import org.numtower.Numeric;

/** What one line says. */
public sealed interface Statement {
    /** A blank line, or a comment alone. */
    record Blank() implements Statement {}

    /** An expression whose value is wanted. */
    record Evaluation(Expression expression) implements Statement {}

    /** {@code a = b, c = value}. A target is a name, an attribute, an item, or a display of targets. */
    record Assignment(List<Expression> targets, Expression value) implements Statement {}

    /** {@code f(x, y) = body}. */
    record Definition(String name, List<String> parameters, Expression body, int column) implements Statement {}

    /** {@code digits 50}. */
    record Digits(Numeric count, int column) implements Statement {}

    /** {@code import a, b as c}. */
    record Import(List<Imported> modules) implements Statement {}

    /** {@code from module import a, b as c}. No members stands for {@code *}. */
    record ImportFrom(String module, int column, List<Imported> members) implements Statement {}

    /** An imported name and the variable that takes it. */
    record Imported(String name, String alias, int column) {}
}
