package org.numtower.cli.eval;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.cli.builtin.Attributes;
import org.numtower.cli.builtin.Context;
import org.numtower.cli.builtin.Output;
import org.numtower.cli.syntax.Dialect;
import org.numtower.cli.syntax.Expression;
import org.numtower.cli.syntax.Keywords;
import org.numtower.cli.syntax.Parser;
import org.numtower.cli.syntax.Statement;
import org.numtower.cli.value.DigitLimit;
import org.numtower.cli.value.None;

/** Runs lines one after another, and keeps their variables. It is for one thread at a time. */
public final class Session {
    private final Settings settings;
    private final Output output;
    private final Scope variables = new Scope();
    private Context context;

    /** Starts with no variables. */
    public Session(Settings settings, Output output) {
        this.settings = settings;
        this.output = output;
        Dialect dialect = settings.mode() == Mode.EXACT ? Dialect.EXACT : Dialect.PYTHON;
        this.context = new Context(dialect, new DigitLimit(settings.maxDigits()), output);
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
                return run(Parser.parse(line, context.dialect(), new LiteralWarnings(settings, output)));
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
                names.addAll(Attributes.names(sample, context));
            }
            return names;
        }
        String[] path = dottedName.split("\\.", -1);
        Object value = variables.find(path[0]);
        for (int i = 1; i < path.length && value != null; i++) {
            value = Attributes.find(value, path[i], context);
        }
        return value == null ? new TreeSet<>() : Attributes.names(value, context);
    }

    private Optional<Result> run(Statement statement) {
        if (statement instanceof Statement.Import imports) {
            Imports.bindModules(imports, variables);
        } else if (statement instanceof Statement.ImportFrom from) {
            importFrom(from);
        } else {
            Evaluator evaluator = new Evaluator(context);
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
                Unpacking.assign(target, value, variables);
            }
        } else if (statement instanceof Statement.Evaluation evaluation) {
            Object value = evaluator.evaluate(evaluation.expression(), variables);
            if (!(value instanceof None)) {
                variables.put("_", value);
                return Optional.of(new Result(value, context));
            }
        }
        return Optional.empty();
    }

    private void importFrom(Statement.ImportFrom from) {
        if (!from.module().equals("__future__")) {
            Imports.bindMembers(from, variables);
        } else if (Imports.asksForRationalLiterals(from) && context.dialect() == Dialect.PYTHON) {
            context = new Context(Dialect.RATIONAL_PYTHON, context.digits(), output);
        }
    }
}
