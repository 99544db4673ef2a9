package org.numtower.formula.syntax;

import java.util.List;
import org.numtower.Numeric;

/** A node of an expression's tree. A column is where an error in that node is shown. */
public sealed interface Expression {
    /** A number as it was written, already converted by the notation's rules. */
    record NumberLiteral(Numeric value, int column) implements Expression {}

    /** A string, with its escapes decoded. */
    record StringLiteral(String value) implements Expression {}

    /** An f-string: the texts of its parts, joined. */
    record Interpolation(List<Expression> parts, int column) implements Expression {}

    /** A field of an f-string. The conversion is {@code "r"}, {@code "s"} or empty. */
    record Field(Expression value, String conversion, Expression spec, int column) implements Expression {}

    /** A variable, a built-in name, {@code True}, {@code False} or {@code None}. */
    record Name(String name, int column) implements Expression {}

    /** An operator and its one operand. */
    record Unary(Prefix operator, Expression operand, int column) implements Expression {}

    /** Arithmetic that is done from left to right, as in {@code a * b - c + d}. */
    record Chain(Expression first, List<Link<Infix>> links) implements Expression {}

    /** A comparison, or several that share operands, as in {@code a < b <= c}. */
    record Comparison(Expression first, List<Link<Relation>> links) implements Expression {}

    /** Operands joined by {@code and}, or else by {@code or}. */
    record Logical(boolean isAnd, List<Expression> operands) implements Expression {}

    /** {@code whenTrue if condition else whenFalse}. */
    record Conditional(Expression whenTrue, Expression condition, Expression whenFalse) implements Expression {}

    /** A list, or else a tuple, with its items written out. */
    record Display(boolean isList, List<Expression> items, int column) implements Expression {}

    /** {@code *value}, as an item, an argument or a target. */
    record Starred(Expression value, int column) implements Expression {}

    /** A list comprehension, or else a generator expression. */
    record Comprehension(boolean isList, Expression element, List<Loop> loops, int column) implements Expression {}

    /** A value followed by calls, indices and attributes, as in {@code f(x).real}. */
    record Postfix(Expression first, List<Trailer> trailers) implements Expression {}

    /** An operator with its right operand. */
    record Link<O>(O operator, Expression operand, int column) {}

    /** One {@code for} of a comprehension, with each {@code if} that follows it. */
    record Loop(Expression target, Expression source, List<Expression> conditions, int column) {}
}
