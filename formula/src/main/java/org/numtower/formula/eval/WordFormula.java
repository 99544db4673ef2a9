package org.numtower.formula.eval;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.WordRegister;

/**
 * A short cut for the formulas of everyday business in exact mode: the four operations, comparisons, conditions,
 * {@code min}, {@code max}, {@code abs} and {@code round}, on fractions that fit two longs.
 *
 * <p>It allocates nothing on the way, and reduces only the result. It never reports an error: at an overflow, a zero
 * divisor or any other kind of value it gives no answer, and the evaluator starts afresh.
 */
final class WordFormula {
    /** More than the evaluator charges for each character of such a formula. */
    private static final long STEPS_PER_CHARACTER = 5000;

    /** The digits of a long. */
    private static final int DIGITS = 19;

    /** Leaves its value in the register. A truth value is zero or not. */
    private interface Code {
        void run(Map<String, ?> values, WordRegister register);
    }

    /** Combines {@code n/d}, on the left, with the register. */
    private interface Combination {
        void apply(long n, long d, WordRegister register);
    }

    private static final Code GIVE_UP = (values, register) -> register.spoil();

    private final Map<String, Bindings.Slot> slots;
    private final Code number;
    private final Code truth;

    private WordFormula(Expression expression, Map<String, Bindings.Slot> slots) {
        this.slots = slots;
        this.number = number(expression);
        this.truth = truth(expression);
    }

    /** Returns null where the rules are so tight that the evaluator might refuse what this would answer. */
    static @Nullable WordFormula of(
            Expression expression, int length, Map<String, Bindings.Slot> slots, FormulaRules rules) {
        boolean applies = rules.mode() == Modes.EXACT
                && rules.maxDigits() >= DIGITS
                && rules.maxSteps() >= STEPS_PER_CHARACTER * length;
        return applies ? new WordFormula(expression, slots) : null;
    }

    /** Returns the number or the truth value that the evaluator would, or null. */
    @Nullable
    Object evaluate(Map<String, ?> values, boolean asTruth) {
        WordRegister register = new WordRegister();
        (asTruth ? truth : number).run(values, register);
        if (register.isSpoiled()) {
            return null;
        }
        return asTruth ? (Object) (register.numerator() != 0) : register.value();
    }

    private Code number(Expression expression) {
        if (expression instanceof Expression.Name name && !slot(name).isFixed()) {
            String key = name.name();
            return (values, register) -> register.load(values.get(key));
        } else if (expression instanceof Expression.NumberLiteral literal) {
            return constant(literal.value());
        } else if (expression instanceof Expression.Unary unary && unary.operator() == Prefix.MINUS) {
            return then(number(unary.operand()), WordRegister::negate);
        } else if (expression instanceof Expression.Chain chain) {
            List<Expression.Link<Infix>> links = chain.links();
            return fold(
                    number(chain.first()),
                    links.stream().map(link -> number(link.operand())).toList(),
                    links.stream().map(link -> arithmetic(link.operator())).toList());
        } else if (expression instanceof Expression.Conditional choice) {
            return choice(truth(choice.condition()), number(choice.whenTrue()), number(choice.whenFalse()));
        } else if (expression instanceof Expression.Postfix postfix
                && postfix.first() instanceof Expression.Name name
                && postfix.trailers().size() == 1
                && postfix.trailers().get(0) instanceof Trailer.Call call
                && call.keywords().isEmpty()
                && !(slot(name).meaning() instanceof HostFunction)) {
            return call(
                    name.name(), call.positional().stream().map(this::number).toList());
        }
        return GIVE_UP;
    }

    private Code truth(Expression expression) {
        if (expression instanceof Expression.Comparison comparison
                && comparison.links().size() == 1) {
            Expression.Link<Relation> link = comparison.links().get(0);
            return fold(
                    number(comparison.first()), List.of(number(link.operand())), List.of(comparison(link.operator())));
        } else if (expression instanceof Expression.Logical logical) {
            Code[] operands = logical.operands().stream().map(this::truth).toArray(Code[]::new);
            return (values, register) -> {
                for (Code operand : operands) {
                    operand.run(values, register);
                    if ((register.numerator() != 0) != logical.isAnd()) {
                        break;
                    }
                }
            };
        } else if (expression instanceof Expression.Unary unary && unary.operator() == Prefix.NOT) {
            return then(truth(unary.operand()), register -> register.set(register.numerator() == 0 ? 1 : 0, 1));
        }
        return number(expression);
    }

    private Bindings.Slot slot(Expression.Name name) {
        return Objects.requireNonNull(slots.get(name.name()));
    }

    private static Code constant(Numeric value) {
        WordRegister loaded = new WordRegister();
        loaded.load(value);
        long n = loaded.numerator();
        long d = loaded.denominator();
        return loaded.isSpoiled() ? GIVE_UP : (values, register) -> register.set(n, d);
    }

    private static Code call(String function, List<Code> arguments) {
        int count = arguments.size();
        if (function.equals("abs") && count == 1) {
            return then(arguments.get(0), register -> register.multiply(Long.signum(register.numerator()), 1));
        } else if (function.equals("round") && count == 1) {
            return then(arguments.get(0), register -> register.round(0));
        } else if (function.equals("round") && count == 2) {
            // The places come first here. Only whether there is an answer could depend on the order.
            return fold(
                    arguments.get(1),
                    arguments.subList(0, 1),
                    List.of((n, d, register) -> register.round(d == 1 ? n : -1)));
        } else if ((function.equals("min") || function.equals("max")) && count > 1) {
            int winning = function.equals("min") ? -1 : 1;
            Combination better = (n, d, register) -> {
                if (register.compareFrom(n, d) == winning) {
                    register.set(n, d);
                }
            };
            return fold(arguments.get(0), arguments.subList(1, count), Collections.nCopies(count - 1, better));
        }
        return GIVE_UP;
    }

    private static Combination arithmetic(Infix operator) {
        return switch (operator) {
            case ADD -> (n, d, register) -> register.add(n, d);
            case MULTIPLY -> (n, d, register) -> register.multiply(n, d);
            case SUBTRACT ->
                (n, d, register) -> {
                    register.negate();
                    register.add(n, d);
                };
            case DIVIDE ->
                (n, d, register) -> {
                    register.invert();
                    register.multiply(n, d);
                };
            default -> (n, d, register) -> register.spoil();
        };
    }

    private static Combination comparison(Relation relation) {
        IntPredicate holds = switch (relation) {
            case EQUAL -> sign -> sign == 0;
            case NOT_EQUAL -> sign -> sign != 0;
            case LESS -> sign -> sign < 0;
            case AT_MOST -> sign -> sign <= 0;
            case GREATER -> sign -> sign > 0;
            case AT_LEAST -> sign -> sign >= 0;
            default -> null;
        };
        return holds == null
                ? (n, d, register) -> register.spoil()
                : (n, d, register) -> register.set(holds.test(register.compareFrom(n, d)) ? 1 : 0, 1);
    }

    private static Code fold(Code first, List<Code> operands, List<Combination> combinations) {
        return (values, register) -> {
            first.run(values, register);
            for (int i = 0; i < operands.size() && !register.isSpoiled(); i++) {
                long n = register.numerator();
                long d = register.denominator();
                operands.get(i).run(values, register);
                combinations.get(i).apply(n, d, register);
            }
        };
    }

    private static Code choice(Code condition, Code whenTrue, Code whenFalse) {
        return (values, register) -> {
            condition.run(values, register);
            (register.numerator() != 0 ? whenTrue : whenFalse).run(values, register);
        };
    }

    private static Code then(Code operand, Consumer<WordRegister> change) {
        return (values, register) -> {
            operand.run(values, register);
            change.accept(register);
        };
    }
}
