package org.numtower.formula.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.Rational;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.LazyBuiltin;
import org.numtower.formula.call.Printer;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Keywords;
import org.numtower.formula.syntax.Position;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Span;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.WordRegister;

/** Records the value of each part of a formula as it runs, and writes them as an indented tree of bounded length. */
final class Explanation {
    private static final int MAX_LINES = 200;

    /** How many rounds of a loop are shown. */
    private static final int MAX_ROUNDS = 5;

    private static final int MAX_WIDTH = 80;
    private static final int MAX_INDENT = 20;

    /** What writing all the values may cost, at the most. */
    private static final long TEXT_STEPS = 10_000_000;

    /** A part of the formula. */
    private static final class Part {
        private final Expression syntax;
        private final List<Part> parts = new ArrayList<>();

        Part(Expression syntax) {
            this.syntax = syntax;
        }
    }

    /** One run of a part. It has no value if it failed. */
    private static final class Visit {
        private final Part part;
        private final List<Visit> visits = new ArrayList<>();
        private @Nullable Object value;
        private int lines = 1;

        /** How many later runs of the same part, or of any after too many lines, are left out. */
        private long omitted;

        Visit(Part part) {
            this.part = part;
        }
    }

    private final String text;
    private final FormulaRules rules;
    private final Deque<Part> compiling = new ArrayDeque<>();
    private final Visit whole;
    private Visit current;
    private int lines;

    Explanation(String text, FormulaRules rules) {
        this.text = text;
        this.rules = rules;
        this.whole = new Visit(new Part(new Expression.StringLiteral("", new Span(1, 1))));
        this.current = whole;
        compiling.push(whole.part);
    }

    /** Called before a part is compiled. */
    void open(Expression syntax) {
        Part part = new Part(syntax);
        compiling.element().parts.add(part);
        compiling.push(part);
    }

    /** Returns the node of the part that was opened last, with its runs recorded. */
    Node close(Node node) {
        Part part = compiling.pop();
        Expression outer = compiling.element().syntax;
        boolean isInText = part.syntax instanceof Expression.Field
                || (part.syntax instanceof Expression.Interpolation && outer instanceof Expression.Field);
        if (isInText || (part.syntax instanceof Expression.Comprehension loop && !loop.isList())) {
            return node; // It has no value of its own to show, and its parts are recorded under whatever uses it.
        }
        return new Node() {
            @Override
            Object run(Frame frame) {
                Visit outer = begin(part);
                return end(outer, node.run(frame));
            }

            @Override
            Object runIfPresent(Frame frame) {
                Visit outer = begin(part);
                return end(outer, node.runIfPresent(frame));
            }
        };
    }

    private Visit begin(Part part) {
        Visit outer = current;
        current = new Visit(part);
        outer.visits.add(current);
        lines++;
        return outer;
    }

    /** Only a visit that has succeeded is ever dropped, so the way to an error is always shown. */
    private Object end(Visit outer, Object value) {
        Visit visit = current;
        visit.value = value instanceof WordRegister word ? word.copy() : value;
        current = outer;
        List<Visit> earlier = outer.visits.subList(0, outer.visits.size() - 1);
        int rounds = 0;
        Visit lastRound = outer;
        for (Visit other : earlier) {
            if (other.part == visit.part) {
                rounds++;
                lastRound = other;
            }
        }
        if (rounds >= MAX_ROUNDS || (lines > MAX_LINES && !earlier.isEmpty())) {
            (rounds > 0 ? lastRound : earlier.get(earlier.size() - 1)).omitted++;
            outer.visits.remove(outer.visits.size() - 1);
            lines -= visit.lines;
        } else {
            outer.lines += visit.lines;
        }
        return value;
    }

    /** Takes the error that the run ended in, if it did. */
    String text(@Nullable CalculatorException error) {
        List<String> rows = new ArrayList<>();
        Meter meter = new Meter(Math.min(rules.maxSteps(), TEXT_STEPS), Meter.MAX_ITEMS);
        try (FormulaEvaluation writing = new FormulaEvaluation(rules, Map.of(), meter)) {
            write(whole, -1, rows, writing.environment());
        }
        if (error != null) {
            Position at = Position.of(text, error.column());
            rows.add("Error at line " + at.line() + ", column " + at.column() + ": " + error.getMessage());
        }
        return String.join("\n", rows);
    }

    private void write(Visit visit, int depth, List<String> rows, Environment environment) {
        Expression syntax = visit.part.syntax;
        String indent = "  ".repeat(Math.max(0, Math.min(depth, MAX_INDENT)));
        if (depth >= 0) {
            rows.add(indent
                    + source(visit.part)
                    + (visit.value == null
                            ? " failed"
                            : isLiteral(syntax) && depth > 0
                                    ? " is used"
                                    : " is " + describe(visit.value, environment)));
        }
        boolean isChoice = syntax instanceof Expression.Conditional
                || syntax instanceof Expression.Logical
                || (syntax instanceof Expression.Postfix call
                        && call.callee() != null
                        && call.first() instanceof Expression.Name name
                        && rules.functionOrNull(name) instanceof LazyBuiltin);
        for (Visit inner : visit.visits) {
            if (isChoice || depth < 0 || !isLiteral(inner.part.syntax)) {
                write(inner, depth + 1, rows, environment);
            }
        }
        boolean isWhole = visit.value != null && visit.visits.stream().allMatch(inner -> inner.omitted == 0);
        for (Part part : isChoice && isWhole ? visit.part.parts : List.<Part>of()) {
            boolean isSkipped = !(part.syntax instanceof Expression.Comprehension)
                    && visit.visits.stream().noneMatch(inner -> inner.part == part);
            if (isSkipped && rows.size() < 2 * MAX_LINES) {
                rows.add(indent + "  " + source(part) + " is skipped");
            }
        }
        if (visit.omitted > 0) {
            rows.add(indent + "... and " + visit.omitted + " more");
        }
    }

    private static boolean isLiteral(Expression syntax) {
        return syntax instanceof Expression.NumberLiteral
                || syntax instanceof Expression.StringLiteral
                || (syntax instanceof Expression.Name name && Keywords.isConstant(name.name()));
    }

    private String source(Part part) {
        return shortened(part.syntax.span().in(text));
    }

    private static String describe(Object given, Environment environment) {
        Object value = WordRegister.boxed(given);
        if (value instanceof Sequence list) {
            return "a list of " + list.size() + (list.size() == 1 ? " item" : " items");
        } else if (value instanceof Fields fields) {
            return "the record " + shortened(fields.origin().toString());
        } else if (value instanceof String string) {
            return Quoting.excerpt(string);
        }
        try {
            Object simple = environment.arithmetic().simplify(value);
            environment.meter().charge(Cost.DIVISION, simple);
            boolean isCut = DigitsMode.isExactReal(simple) || (simple instanceof Rational && Sizes.words(simple) > 3);
            return isCut
                    ? "about " + DigitsMode.toExactReal(simple).format(".20g")
                    : shortened(Printer.str(simple, environment));
        } catch (CalculatorException | ArithmeticException tooCostly) {
            return "too long to show";
        }
    }

    /** Returns a text on one line, and cut off if it is long. */
    private static String shortened(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        return Strings.length(line) <= MAX_WIDTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_WIDTH)) + "...";
    }
}
