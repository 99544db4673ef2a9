package org.numtower.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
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
import org.numtower.formula.eval.FormulaRules;
import org.numtower.formula.eval.HostFunction;
import org.numtower.formula.eval.Outcome;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.HostTypes;
import org.numtower.formula.value.JavaValues;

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
 * <p>A variable's value may be any number of the JDK or the tower, a {@code Boolean}, a {@code String}, a
 * {@code LocalDate}, an enum's constant, an {@code Optional} or null; or a collection, an array, a {@code Map} or a
 * record that holds such values. A {@code BigDecimal} is its exact fraction. A {@code double} is a float, but in
 * {@linkplain #business business mode} it is the decimal that it prints as. A value is converted only when the formula
 * uses it, so the data may be large or circular, and may hold objects of any type.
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

    /**
     * Compiles a rule in business mode, with all its functions and the default budget.
     *
     * @param text one expression, of at most 10,000 characters, such as {@code ROUND(net * (1 + 19%), 2)}
     * @return the formula
     * @throws FormulaException if the text is not an expression, has two readings, or calls a function wrongly
     * @see Builder#businessMode
     */
    public static Formula business(String text) {
        return builder().businessMode().compile(text);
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

    /**
     * {@return the paths that the formula may read, such as {@code cart.items[].price}}
     *
     * <p>{@code []} stands for any item of a list, or any entry of a map. A path that is only the way to a longer one is
     * left out. One is followed through loops, {@code LET} and {@code COALESCE}, but not through the result of any other function.
     */
    public Set<String> paths() {
        return compiled.data().paths();
    }

    /**
     * Checks the formula against the names that it will be given, before any data exists.
     *
     * @param names the variables, or paths in the form of {@link #paths}. Any path that goes on from the end of one passes.
     * @return an error for each name or field that the formula reads and the list lacks, up to 20; they are not thrown
     */
    public List<FormulaException> check(Collection<String> names) {
        return problems(compiled.data().against(names));
    }

    /**
     * Checks the formula against the class of the record that {@link #valuesOf} will be given, before any data exists.
     *
     * @param type a record whose components are the variables
     * @return an error for each path that the formula reads and cannot, up to 20; they are not thrown
     */
    public List<FormulaException> check(Class<? extends Record> type) {
        return problems(compiled.data().against(type));
    }

    /**
     * {@return the components of a record by name, to be the variables of a formula}
     *
     * @param record the record
     * @throws FormulaException if the record's module does not let it be read, or an accessor throws
     */
    public static Map<String, ?> valuesOf(Record record) {
        try {
            return Fields.componentsOf(record);
        } catch (CalculatorException e) {
            throw new FormulaException(e, "");
        }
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
        return run(values, Outcome.NUMBER);
    }

    /**
     * Evaluates a formula that gives a real number of any kind, and rounds that once.
     *
     * @param values the value of each variable, by name
     * @param scale the places after the point
     * @param mode how to round
     * @return the number, with that scale
     * @throws FormulaException if the formula fails, would pass its budget or gives anything but a finite real number,
     *     or if the mode is {@code UNNECESSARY} and the number has more places
     */
    public BigDecimal evaluateToDecimal(Map<String, ?> values, int scale, RoundingMode mode) {
        return run(values, Outcome.decimal(scale, Objects.requireNonNull(mode)));
    }

    /**
     * Evaluates a condition, such as {@code qty >= 10 and region in ("EU", "UK")}.
     *
     * @param values the value of each variable, by name
     * @return whether it holds; as in Python, zero and anything empty are false, but business mode takes only
     *     a truth value
     * @throws FormulaException if the formula fails, would pass its budget, or gives what Java has no value for
     */
    public boolean test(Map<String, ?> values) {
        return run(values, Outcome.TRUTH);
    }

    /**
     * Evaluates a formula that may give text or a list.
     *
     * @param values the value of each variable, by name
     * @return a {@link Numeric}, a {@code Boolean}, a {@code String}, a {@code LocalDate}, one of the maps or records that were
     *     passed in, or an unmodifiable {@code List} of any of these
     * @throws FormulaException if the formula fails, would pass its budget, or gives what Java has no value for
     */
    public Object evaluateToObject(Map<String, ?> values) {
        return run(values, Outcome.ANYTHING);
    }

    /**
     * Evaluates the formula, and tells a person how it came to its result. The wording may change between releases.
     *
     * @param values the value of each variable, by name
     * @return a line for each part with its value, and for each branch that was skipped; at most a few hundred lines. If
     *     the formula fails, the lines show how far it got and end with the error, which is not thrown.
     */
    public String explain(Map<String, ?> values) {
        return compiled.explain(Objects.requireNonNull(values));
    }

    /** {@return the text that was compiled} */
    @Override
    public String toString() {
        return text;
    }

    private List<FormulaException> problems(List<CalculatorException> errors) {
        return errors.stream().map(error -> new FormulaException(error, text)).toList();
    }

    private <T> T run(Map<String, ?> values, Outcome<T> outcome) {
        try {
            return compiled.evaluate(Objects.requireNonNull(values), outcome);
        } catch (CalculatorException e) {
            throw new FormulaException(e, text);
        }
    }

    /** Settings from which to compile any number of formulas. A later change does not touch those already made. */
    public static final class Builder {
        private final Map<String, HostFunction> functions = new LinkedHashMap<>();
        private final Map<Class<?>, Function<Object, ?>> converters = new LinkedHashMap<>();
        private final List<Class<?>> withGetters = new ArrayList<>();
        private Mode mode = Modes.exact();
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
            mode = Modes.python();
            return this;
        }

        /**
         * Reads formulas as people who know spreadsheets write them. {@code =} compares, {@code 19%} is 0.19, {@code ROUND}
         * takes a tie away from zero, and there are no floats. A spreadsheet's functions take the place of Python's.
         *
         * @return this builder
         */
        public Builder businessMode() {
            mode = Modes.business();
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
         * Lets formulas use a class of the caller's, as the value that a function makes of it. If several converters fit a
         * value, the one that was added first is used.
         *
         * @param <T> the class
         * @param type the class, whose subclasses are converted too
         * @param converter returns anything that could be bound to a variable. It is called whenever a formula reads such a value.
         * @return this builder
         * @throws IllegalArgumentException for {@code String}, {@code Boolean}, {@code Integer}, {@code Long}, {@code Double},
         *     {@code BigDecimal}, {@code Int} or {@code Fraction}, to which no converter is ever applied
         */
        public <T> Builder converter(Class<T> type, Function<? super T, ?> converter) {
            Objects.requireNonNull(converter);
            if (JavaValues.isBasic(type)) {
                throw new IllegalArgumentException(
                        "a " + type.getSimpleName() + " always binds as it is, and cannot have a converter");
            }
            converters.put(Objects.requireNonNull(type), value -> converter.apply(type.cast(value)));
            return this;
        }

        /**
         * Lets formulas read the public getters of a class as fields: {@code order.total} calls {@code getTotal()}, and
         * {@code order.paid} calls {@code isPaid()}. No other method can be reached, nor a getter that only a subclass has.
         *
         * @param type the class or interface
         * @return this builder
         */
        public Builder getters(Class<?> type) {
            withGetters.add(Objects.requireNonNull(type));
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
                    mode,
                    digits,
                    new DigitLimit(budget.maxDigits(), "the budget"),
                    budget.maxSteps(),
                    budget.maxItems(),
                    builtins,
                    functions,
                    new HostTypes(converters, withGetters));
            try {
                return new Formula(text, CompiledFormula.of(text, rules));
            } catch (CalculatorException e) {
                throw new FormulaException(e, text);
            }
        }
    }
}
