package org.numtower.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Mode;
import org.numtower.formula.eval.AllowList;
import org.numtower.formula.eval.CompiledFormula;
import org.numtower.formula.eval.CompiledFormula.Wanted;
import org.numtower.formula.eval.FormulaRules;
import org.numtower.formula.eval.HostFunction;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.value.DigitsMode;

/**
 * An expression in the calculator's language, compiled once and evaluated with any values. It is immutable, and may be
 * used from many threads at once.
 *
 * <pre>{@code
 * Formula total = Formula.compile("price * qty * (1 - discount)");
 * Numeric value = total.evaluate(Map.of("price", new BigDecimal("19.99"), "qty", 3, "discount", Fraction.of(1, 8)));
 * }</pre>
 *
 * <p>Arithmetic is exact, so {@code 1/3 * 3} is 1. A formula cannot print, import, assign or reach Java, and each
 * evaluation is held to a {@link Budget}. On an interrupted thread it may end in a {@link CancellationException}.
 *
 * <p>A variable's value may be any number of the JDK or the tower, a {@code Boolean}, a {@code String}, or a {@code
 * List} of any of these. A {@code BigDecimal} is its exact fraction, and a {@code double} is a float. Entries that the
 * formula does not come to are not looked at.
 */
public final class Formula {
    private final String text;
    private final CompiledFormula compiled;

    private Formula(String text, CompiledFormula compiled) {
        this.text = text;
        this.compiled = compiled;
    }

    /**
     * Compiles a formula in exact mode, with all the built-in functions and the default budget.
     *
     * @param text one expression, of at most 10,000 characters
     * @return the formula
     * @throws FormulaException if the text is not an expression, or calls an unknown function
     */
    public static Formula compile(String text) {
        return builder().compile(text);
    }

    /** {@return a builder that has the settings of {@link #compile}} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * {@return the names that need a value, in the order in which they first appear}
     *
     * <p>A constant such as {@code e} is not among them, though a value of that name hides it. The name of a built-in
     * function is a variable where it is an operand, as in {@code max - min}.
     */
    public Set<String> variables() {
        return compiled.variables();
    }

    /** {@return what may not mean what its author thinks, such as the first comma in {@code max(1,500.25, 900)}} */
    public List<String> warnings() {
        return compiled.warnings();
    }

    /**
     * Evaluates a formula that gives a number.
     *
     * @param values the value of each variable, by name
     * @return the number; in exact mode, an {@code Int} if it is exact and whole
     * @throws FormulaException if the formula fails, would pass its budget, or gives anything but a number
     */
    public Numeric evaluate(Map<String, ?> values) {
        return (Numeric) run(values, Wanted.NUMBER);
    }

    /**
     * Evaluates a condition, such as {@code qty >= 10 and region in ("EU", "UK")}.
     *
     * @param values the value of each variable, by name
     * @return whether it holds; as in Python, zero and anything empty are false
     * @throws FormulaException if the formula fails, would pass its budget, or gives what Java has no value for
     */
    public boolean test(Map<String, ?> values) {
        return (Boolean) run(values, Wanted.TRUTH);
    }

    /**
     * Evaluates a formula that may give text or a list.
     *
     * @param values the value of each variable, by name
     * @return a {@link Numeric}, a {@code Boolean}, a {@code String}, or an unmodifiable {@code List} of any of these
     * @throws FormulaException if the formula fails, would pass its budget, or gives what Java has no value for
     */
    public Object evaluateToObject(Map<String, ?> values) {
        return run(values, Wanted.ANYTHING);
    }

    /** {@return the text that was compiled} */
    @Override
    public String toString() {
        return text;
    }

    private Object run(Map<String, ?> values, Wanted wanted) {
        try {
            return compiled.evaluate(Objects.requireNonNull(values), wanted);
        } catch (CalculatorException e) {
            throw new FormulaException(e);
        }
    }

    /** Settings from which to compile any number of formulas. A later change does not touch those already made. */
    public static final class Builder {
        private final Map<String, HostFunction> functions = new HashMap<>();
        private Mode mode = Modes.EXACT;
        private int digits = DigitsMode.OFF;
        private Budget budget = Budget.DEFAULT;
        private @Nullable Set<Builtin> builtins;

        private Builder() {}

        /**
         * Gives CPython's answers in place of exact mode's: {@code 0.1} and {@code 1/3} are floats, and {@code ^} is
         * the exclusive or.
         *
         * @return this builder
         */
        public Builder pythonMode() {
            mode = Modes.PYTHON;
            return this;
        }

        /**
         * Makes {@code pi}, fractional powers and the elementary functions of exact values exact reals, not floats.
         *
         * @param digits how many significant digits one shows as text
         * @return this builder
         * @throws IllegalArgumentException if that is not from 1 to 10,000,000
         */
        public Builder digits(int digits) {
            if (digits < 1 || digits > DigitsMode.MAX_DIGITS) {
                throw new IllegalArgumentException("digits must be from 1 to 10,000,000, not " + digits);
            }
            this.digits = digits;
            return this;
        }

        /**
         * Sets what each evaluation may use.
         *
         * @param budget the budget
         * @return this builder
         */
        public Builder budget(Budget budget) {
            this.budget = Objects.requireNonNull(budget);
            return this;
        }

        /**
         * Allows only some of the built-in functions, types and methods to be called. Operators and constants stay.
         *
         * @param names their names, such as {@code round}, {@code range} or {@code upper}; there may be none. A function
         *     of {@code cmath} that {@code math} has too needs its prefix, as in {@code cmath.sqrt}
         * @return this builder
         * @throws IllegalArgumentException if a name is not built in
         */
        public Builder builtins(Collection<String> names) {
            builtins = AllowList.of(names);
            return this;
        }

        /**
         * Adds a quick function of the caller's, which hides a built-in of the same name.
         *
         * @param name its name in formulas
         * @param arity how many arguments it takes
         * @param body takes values as {@link Formula#evaluateToObject} gives them, and returns one that could be bound
         *     to a variable. It is called on each thread that evaluates.
         * @return this builder
         * @throws IllegalArgumentException if a formula could not spell the name, or the arity is negative
         */
        public Builder function(String name, int arity, Function<? super List<Object>, ?> body) {
            return function(name, arity, 0, body);
        }

        /**
         * Adds a function of the caller's whose own work is to count against the budget.
         *
         * @param name its name in formulas
         * @param arity how many arguments it takes
         * @param steps what each call is charged, besides the passing of its arguments and its result
         * @param body as for {@link #function(String, int, Function)}
         * @return this builder
         * @throws IllegalArgumentException if a formula could not spell the name, or a count is negative
         */
        public Builder function(String name, int arity, long steps, Function<? super List<Object>, ?> body) {
            functions.put(name, new HostFunction(name, arity, steps, Objects.requireNonNull(body)));
            return this;
        }

        /**
         * Compiles a formula with these settings.
         *
         * @param text one expression, of at most 10,000 characters
         * @return the formula
         * @throws FormulaException if the text is not an expression, or calls a function that is unknown or not allowed
         */
        public Formula compile(String text) {

            FormulaRules rules = new FormulaRules(
                    mode, digits, budget.maxDigits(), budget.maxSteps(), budget.maxItems(), builtins, functions);
            try {
                return new Formula(text, CompiledFormula.of(text, rules));
            } catch (CalculatorException e) {
                throw new FormulaException(e);
            }
        }
    }
}
