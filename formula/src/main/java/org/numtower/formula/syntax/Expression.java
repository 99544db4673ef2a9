package org.numtower.formula.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;

/** A node of an expression's tree. */
public sealed interface Expression {
    /** Returns where the node stands in the text, without any parentheses around it. */
    Span span();

    /** Returns where an error in this node is shown. */
    default int column() {
        return span().start();
    }

    /** A number as it was written, already converted by the notation's rules. */
    record NumberLiteral(Numeric value, Span span) implements Expression {}

    /** A string, with its escapes decoded. */
    record StringLiteral(String value, Span span) implements Expression {}

    /** An f-string: the texts of its parts, joined. */
    record Interpolation(List<Expression> parts, Span span) implements Expression {}

    /** A field of an f-string. The conversion is {@code "r"}, {@code "s"} or empty. */
    record Field(Expression value, String conversion, Expression spec, Span span) implements Expression {}

    /** A variable, a built-in name, {@code True}, {@code False} or {@code None}. As in Python, the name is its spelling in NFKC. */
    record Name(String name, String spelling, Span span) implements Expression {
        Name(String spelling, Span span) {
            this(Lexer.normalized(spelling), spelling, span);
        }
    }

    /** An operator and its one operand. */
    record Unary(Prefix operator, Expression operand, Span span) implements Expression {}

    /** Arithmetic that is done from left to right, as in {@code a * b - c + d}. */
    record Chain(Expression first, List<Link<Infix>> links, Span span) implements Expression {}

    /** A comparison, or several that share operands, as in {@code a < b <= c}. */
    record Comparison(Expression first, List<Link<Relation>> links, Span span) implements Expression {}

    /** Operands joined by {@code and}, or else by {@code or}. */
    record Logical(boolean isAnd, List<Expression> operands, Span span) implements Expression {}

    /** {@code a if c else b if d else otherwise}: the value that goes with the first condition to hold. */
    record Conditional(List<Expression> conditions, List<Expression> values, Expression otherwise, Span span)
            implements Expression {}

    /** A list, or else a tuple, with its items written out. */
    record Display(boolean isList, List<Expression> items, Span span) implements Expression {}

    /** {@code *value}, as an item, an argument or a target. */
    record Starred(Expression value, Span span) implements Expression {}

    /** A list comprehension, or else a generator expression. */
    record Comprehension(boolean isList, Expression element, List<Loop> loops, Span span) implements Expression {}

    /** A value followed by calls, indices and attributes, as in {@code f(x).real}. */
    record Postfix(Expression first, List<Trailer> trailers, Span span) implements Expression {
        /** Returns the name that this begins by calling, if it does. */
        public @Nullable Name callee() {
            return first instanceof Name name && trailers.get(0) instanceof Trailer.Call ? name : null;
        }
    }

    /** An operator with its right operand. */
    record Link<O>(O operator, Expression operand, int column) {}

    /** One {@code for} of a comprehension, with each {@code if} that follows it. */
    record Loop(Expression target, Expression source, List<Expression> conditions) {}
}
