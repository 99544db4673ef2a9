package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Output;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.JavaValues;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Typed;

/** A formula's tree, with its names looked up. Nothing in it changes, so each evaluation has a state of its own. */
public final class CompiledFormula {
    /** The length of the text bounds the work of compiling, which has no budget. */
    private static final int MAX_LENGTH = 10_000;

    /** What the caller will take as the result. */
    public enum Wanted {
        NUMBER,
        TRUTH,
        ANYTHING
    }

    private final Expression expression;
    private final FormulaRules rules;
    private final DigitLimit digits;
    private final List<String> warnings;
    private final Map<String, Bindings.Slot> slots = new HashMap<>();
    private final Set<String> variables = new LinkedHashSet<>();
    private final @Nullable WordFormula shortCut;

    private CompiledFormula(Expression expression, int length, FormulaRules rules, List<String> warnings) {
        this.expression = expression;
        this.rules = rules;
        this.digits = new DigitLimit(rules.maxDigits(), "the budget");
        this.warnings = List.copyOf(warnings);
        lookUp(FreeNames.of(expression));
        this.shortCut = WordFormula.of(expression, length, slots, rules);
    }

    /** Compiles a text, or throws a {@link CalculatorException}. */
    public static CompiledFormula of(String text, FormulaRules rules) {
        if (text.length() > MAX_LENGTH) {
            throw ErrorKind.LIMIT.error("the formula is longer than the limit of 10,000 characters");
        }
        List<String> warnings = new ArrayList<>();
        try {
            Statement statement =
                    Parser.parse(text, rules.mode().notation(), new LiteralWarnings(false, new WarningList(warnings)));
            if (statement instanceof Statement.Evaluation evaluation) {
                return new CompiledFormula(evaluation.expression(), text.length(), rules, warnings);
            }
            throw ErrorKind.SYNTAX.error(
                    statement instanceof Statement.Blank
                            ? "the formula is empty"
                            : "a formula is one expression, and cannot assign, define or import; equality is written ==");
        } catch (StackOverflowError e) {
            throw Nesting.tooDeep();
        } catch (RuntimeException e) {
            throw Errors.translate(e);
        }
    }

    public Set<String> variables() {
        return Collections.unmodifiableSet(variables);
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns the result as a Java value, or throws a {@link CalculatorException} . */
    public Object evaluate(Map<String, ?> values, Wanted wanted) {
        try {
            Object result = shortCut == null ? null : shortCut.evaluate(values, wanted == Wanted.TRUTH);
            return result != null ? result : walk(values, wanted);
        } catch (StackOverflowError e) {
            throw Nesting.tooDeep();
        } catch (RuntimeException e) {
            throw Errors.translate(e);
        }
    }

    private Object walk(Map<String, ?> values, Wanted wanted) {
        Meter meter = new Meter(rules.maxSteps(), rules.maxItems());
        Environment environment =
                new Environment(rules.mode(), new Arithmetic.State(digits, meter), Output.NONE, rules.builtins());
        Arithmetic arithmetic = environment.arithmetic();
        arithmetic.digitsMode().set(Int.of(rules.digits()));
        Bindings bindings = new Bindings(slots, values, arithmetic);
        return meter.during(
                () -> deliver(new Evaluator(environment).evaluate(expression, bindings), wanted, environment));
    }

    private static Object deliver(Object value, Wanted wanted, Environment environment) {
        Object result = JavaValues.toJava(value, environment.arithmetic());
        if (wanted == Wanted.NUMBER && !(value instanceof Numeric)) {
            throw Errors.expected("the formula to give a number", value);
        } else if (wanted == Wanted.TRUTH) {
            return result instanceof List<?> items ? !items.isEmpty() : environment.isTrue(value);
        }
        return result;
    }

    /** A name that is called anywhere is a function throughout, so that a map of many values cannot break a call. */
    private void lookUp(List<FreeNames.Use> uses) {
        Set<String> operands = new HashSet<>();
        for (FreeNames.Use use : uses) {
            String name = use.name().name();
            if (use.role() == FreeNames.Role.CALLED) {
                slots.put(name, new Bindings.Slot(0, rules.function(use.name()), true));
            } else if (use.role() == FreeNames.Role.OPERAND) {
                operands.add(name);
            }
        }
        for (FreeNames.Use use : uses) {
            String name = use.name().name();
            if (!slots.containsKey(name)) {
                Object meaning = rules.meaningOf(name);
                if (meaning == null
                        || (operands.contains(name) && meaning instanceof Typed && !(meaning instanceof None))) {
                    meaning = null;
                    variables.add(name);
                }
                slots.put(name, new Bindings.Slot(slots.size(), meaning, FreeNames.LITERALS.contains(name)));
            }
        }
    }

    /** Keeps what the parser warns of. A formula cannot print. */
    private record WarningList(List<String> messages) implements Output {
        @Override
        public void print(String text) {}

        @Override
        public void warn(String message, int column) {
            messages.add("column " + column + ": " + message);
        }
    }
}
