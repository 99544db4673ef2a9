package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numtower.Float64;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.ExactArithmetic;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.WordRegister;

/** A formula's nodes, with its names looked up. Nothing in it changes, so each evaluation has a state of its own. */
public final class CompiledFormula {
    /** The length of the text bounds the work of compiling, which has no budget. */
    private static final int MAX_LENGTH = 10_000;

    private final String text;
    private final FormulaRules rules;
    private final WordRegister.Intake intake;
    private final List<String> warnings = new ArrayList<>();
    private final Expression expression;
    private final List<DataPath> paths;
    private final FormulaNames names;
    private final Node root;
    private final int height;

    private CompiledFormula(String text, FormulaRules rules) {
        this.text = text;
        this.rules = rules;
        this.intake = Evaluation.intake(rules.mode(), rules.digitLimit());
        Output output = (message, column) -> warnings.add("column " + column + ": " + message);
        Statement statement = Parser.parse(text, rules.mode().notation(), Nesting.FORMULA, output);
        if (!(statement instanceof Statement.Evaluation evaluation)) {
            throw ErrorKind.SYNTAX.error(
                    statement instanceof Statement.Blank
                            ? "the formula is empty"
                            : "a formula is one expression, and cannot assign, define or import; "
                                    + (rules.mode().separatesFunctions()
                                            ? "LET gives a name to a value"
                                            : "equality is written =="));
        }
        this.expression = evaluation.expression();
        FreeNames free = new FreeNames(expression, rules);
        this.names = new FormulaNames(free.uses(), rules);
        this.paths = free.paths().stream()
                .filter(path -> names.variables().contains(path.steps().get(0).name()))
                .toList();
        Compiler compiler = new Compiler(rules.mode(), names, Nesting.FORMULA, null);
        this.root = compiler.compile(expression);
        this.height = compiler.height();
        free.comparisons().forEach(comparison -> warnOfFloats(comparison, output));
    }

    /** Compiles a text, or throws a {@link CalculatorException}. */
    public static CompiledFormula of(String text, FormulaRules rules) {
        if (text.length() > MAX_LENGTH) {
            throw ErrorKind.LIMIT.error("the formula is longer than the limit of 10,000 characters");
        }
        try {
            return new CompiledFormula(text, rules);
        } catch (StackOverflowError e) {
            throw Errors.stackIsFull();
        } catch (RuntimeException e) {
            throw Errors.translate(e);
        }
    }

    public Set<String> variables() {
        return names.variables();
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public DataCheck data() {
        return new DataCheck(paths, rules);
    }

    /** Returns the result as a Java value, or throws a {@link CalculatorException}. */
    public <T> T evaluate(Map<String, ?> values, Outcome<T> outcome) {
        return run(root, height, values, outcome);
    }

    /** Evaluates the formula, and tells how it came to its result or its error. */
    public String explain(Map<String, ?> values) {
        Explanation explanation = new Explanation(text, rules);
        try {
            Compiler compiler = new Compiler(rules.mode(), names, Nesting.FORMULA, explanation);
            run(compiler.compile(expression), compiler.height(), values, Outcome.ANYTHING);
            return explanation.text(null);
        } catch (CalculatorException e) {
            return explanation.text(e);
        }
    }

    private <T> T run(Node node, int frames, Map<String, ?> values, Outcome<T> outcome) {
        Meter meter = new Meter(rules.maxSteps(), rules.maxItems());
        try (FormulaEvaluation evaluation = new FormulaEvaluation(rules, values, meter)) {
            Frame frame = new Frame(evaluation, intake, meter);
            meter.nesting().enter(frames);
            Object value = node.run(frame);
            meter.nesting().leave(frames);
            return outcome.of(value, frame);
        } catch (StackOverflowError e) {
            throw Errors.stackIsFull();
        } catch (RuntimeException e) {
            throw Errors.translate(e);
        }
    }

    /** A formula has nowhere to warn while it runs, so this looks for what is sure to be a float beside a literal. */
    private void warnOfFloats(Expression.Comparison comparison, Output output) {
        Expression left = comparison.first();
        for (Expression.Link<Relation> link : comparison.links()) {
            Expression right = link.operand();
            if ((left instanceof Expression.NumberLiteral ? left : right) instanceof Expression.NumberLiteral literal
                    && isFloat(literal == left ? right : left)
                    && rules.newEnvironment(Meter.withoutBudget())
                            .arithmetic()
                            .mayMislead(link.operator(), Float64.of(0), literal.value())) {
                output.warn(ExactArithmetic.FLOAT_BESIDE_EXACT, link.column());
            }
            left = right;
        }
    }

    private boolean isFloat(Expression operand) {
        return rules.digits() == DigitsMode.OFF
                && operand instanceof Expression.Postfix call
                && call.trailers().size() == 1
                && call.first() instanceof Expression.Name name
                && call.callee() != null
                && rules.functionOrNull(name) instanceof Builtin function
                && function.givesFloat();
    }
}
