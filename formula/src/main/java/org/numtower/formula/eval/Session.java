package org.numtower.formula.eval;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.builtin.Attributes;
import org.numtower.formula.builtin.Builtins;
import org.numtower.formula.builtin.Contextual;
import org.numtower.formula.builtin.Environment;
import org.numtower.formula.builtin.Output;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Dialect;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Keywords;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Values;

/** Runs lines one after another, and keeps their variables. It is for one thread at a time. */
public final class Session {
    private final Settings settings;
    private final Output output;
    private final Scope variables = new Scope();
    private final DefinedFunctions functions = new DefinedFunctions(variables);
    private Environment environment;

    /** Starts with no variables. */
    public Session(Settings settings, Output output) {
        this.settings = settings;
        this.output = output;
        Dialect dialect = settings.mode() == Mode.EXACT ? Dialect.EXACT : Dialect.PYTHON;
        this.environment = new Environment(
                new Arithmetic(dialect, new DigitLimit(settings.maxDigits()), Meter.withoutBudget()), output, null);
        if (dialect == Dialect.EXACT) {
            variables.put("ans", new LastResult(variables));
        }
        if (settings.digits() != DigitsMode.OFF) {
            environment.digitsMode().set(Int.of(settings.digits()));
        }
    }

    /**
     * Runs one line. An expression gives a result, which also becomes {@code _}, unless its value is {@code None}.
     *
     * @throws CalculatorException if the line is in error or passes a limit
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; the variables are kept
     */
    public Optional<Result> execute(String line) {
        return new Guarded<Optional<Result>>() {
            @Override
            public Optional<Result> get() {
                return run(Parser.parse(line, environment.dialect(), new LiteralWarnings(settings, output)));
            }
        }.call();
    }

    /** Returns every word that may start a value or a statement: variables, built-in names and keywords. */
    public SortedSet<String> names() {
        SortedSet<String> names = variables.names();
        names.addAll(Keywords.SUPPORTED);
        return names;
    }

    /**
     * Returns the attributes of a name such as {@code math} or {@code x.real}, or none if there is no such name. An
     * empty name stands for a number of unknown type.
     */
    public SortedSet<String> attributesOf(String dottedName) {
        if (dottedName.isEmpty()) {
            SortedSet<String> names = new TreeSet<>();
            for (Numeric sample : List.<Numeric>of(Int.ZERO, Fraction.ZERO, Float64.of(0), Decimal.from(Int.ZERO))) {
                names.addAll(Attributes.names(sample, environment));
            }
            return names;
        }
        String[] path = dottedName.split("\\.", -1);
        Object value = variables.find(path[0]);
        for (int i = 1; i < path.length && value != null; i++) {
            value = Attributes.find(environment.resolve(value), path[i], environment);
        }
        return value == null ? new TreeSet<>() : Attributes.names(environment.resolve(value), environment);
    }

    private Optional<Result> run(Statement statement) {
        if (statement instanceof Statement.Import imports) {
            Imports.bindModules(imports, variables);
        } else if (statement instanceof Statement.ImportFrom from) {
            importFrom(from);
        } else if (statement instanceof Statement.Digits digits) {
            setDigits(digits);
        } else if (statement instanceof Statement.Definition definition) {
            define(definition);
        } else {
            Evaluator evaluator = new Evaluator(environment);
            try {
                return evaluate(statement, evaluator);
            } finally {
                evaluator.finishLine();
            }
        }
        return Optional.empty();
    }

    private Optional<Result> evaluate(Statement statement, Evaluator evaluator) {
        if (statement instanceof Statement.Assignment assignment) {
            Object value = evaluator.evaluate(assignment.value(), variables);
            for (Expression target : assignment.targets()) {
                Unpacking.assign(target, value, variables, evaluator);
            }
        } else if (statement instanceof Statement.Evaluation evaluation) {
            Object value = evaluator.evaluate(evaluation.expression(), variables);
            if (!(value instanceof None)) {
                variables.put("_", value);
                return Optional.of(new Result(value, environment));
            }
        }
        return Optional.empty();
    }

    private void importFrom(Statement.ImportFrom from) {
        if (!from.module().equals("__future__")) {
            Imports.bindMembers(from, variables);
        } else if (Imports.asksForRationalLiterals(from) && environment.dialect() == Dialect.PYTHON) {
            environment = new Environment(environment.arithmetic().in(Dialect.RATIONAL_PYTHON), output, null);
        }
    }

    private void define(Statement.Definition definition) {
        // sin(x) = 1/2 may have been meant as an equation, and would spoil every later sine.
        if (Builtins.find(definition.name()) != null) {
            output.warn(
                    "this defines a function, which hides the built-in '" + definition.name() + "'",
                    definition.column());
        }
        functions.define(definition);
    }

    private void setDigits(Statement.Digits statement) {
        try {
            environment.digitsMode().set(Values.toInt(statement.count()));
        } catch (CalculatorException e) {
            throw e.at(statement.column());
        }
    }

    /** What {@code ans} stands for until a line assigns to it. */
    private record LastResult(Scope variables) implements Contextual {
        @Override
        public Object valueIn(Environment environment) {
            Object last = variables.find("_");
            if (last == null) {
                throw ErrorKind.NAME.error("name 'ans' is not defined; there is no earlier result");
            }
            return last;
        }
    }
}
