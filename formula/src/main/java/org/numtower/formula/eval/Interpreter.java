package org.numtower.formula.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.builtin.Attributes;
import org.numtower.formula.call.Contextual;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.HostTypes;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WordRegister;

/** Runs lines one after another, and keeps their variables. It is for one thread at a time. */
public final class Interpreter {
    private final Arithmetic.State state;

    private final Output output;
    private final Variables variables;
    private final DefinedFunctions functions;
    private Environment environment;

    /** Starts with no variables. */
    public Interpreter(Mode mode, Arithmetic.State state, Output output) {
        this.state = state;
        this.output = output;

        this.variables = new Variables(mode);
        this.functions = new DefinedFunctions(variables);
        this.environment = new Environment(mode, state, output, null, HostTypes.NONE);
        if (!mode.echoesPython()) {
            variables.put("ans", new LastResult(variables));
        }
    }

    public Environment environment() {
        return environment;
    }

    /** Makes a program's values into variables. */
    public void bind(Map<String, ?> values) {
        variables.bind(values);
    }

    /** Runs one line. An expression gives a value, which also becomes {@code _}, unless it is {@code None}. */
    public Optional<Object> execute(String line) {
        Nesting nesting = state.meter().nesting();
        nesting.leave(nesting.frames()); // A line that failed did not leave its levels.
        return run(Parser.parse(line, environment.mode().notation(), Nesting.CALCULATOR, output));
    }

    public SortedSet<String> names() {
        SortedSet<String> names = variables.names();
        names.addAll(environment.mode().notation().keywords());
        return names;
    }

    public SortedSet<String> attributesOf(String dottedName) {
        if (dottedName.isEmpty()) {
            SortedSet<String> names = new TreeSet<>();
            for (Numeric sample : List.<Numeric>of(Int.ZERO, Fraction.ZERO, Float64.of(0), Decimal.from(Int.ZERO))) {
                names.addAll(Attributes.names(sample, environment));
            }
            return names;
        }
        String[] path = dottedName.split("\\.", -1);
        Object value = variables.find(path[0], path[0], false, environment);
        for (int i = 1; i < path.length && value != null; i++) {
            value = Attributes.find(environment.resolve(value), path[i], environment);
        }
        return value == null ? new TreeSet<>() : Attributes.names(environment.resolve(value), environment);
    }

    private Optional<Object> run(Statement statement) {
        if (statement instanceof Statement.Import imports) {
            Imports.bindModules(imports, variables);
        } else if (statement instanceof Statement.ImportFrom from) {
            importFrom(from);
        } else if (statement instanceof Statement.Digits digits) {
            setDigits(digits);
        } else if (statement instanceof Statement.Definition definition) {
            define(definition);
        } else {
            Frame frame = Evaluation.start(environment);
            try {
                return evaluate(statement, frame);
            } finally {
                frame.evaluation.finish();
            }
        }
        return Optional.empty();
    }

    private Optional<Object> evaluate(Statement statement, Frame frame) {
        if (statement instanceof Statement.Assignment assignment) {
            Object value = evaluate(assignment.value(), frame);
            for (Expression target : assignment.targets()) {
                newCompiler().target(target).assign(value, frame);
            }
        } else if (statement instanceof Statement.Evaluation evaluation) {
            Object value = evaluate(evaluation.expression(), frame);
            if (!(value instanceof None) || environment.mode().showsNone()) {
                variables.put("_", value);
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    private Object evaluate(Expression expression, Frame frame) {
        Compiler compiler = newCompiler();
        Node node = compiler.compile(expression);
        frame.meter.nesting().enter(compiler.height());
        Object value = WordRegister.boxed(node.run(frame));
        frame.meter.nesting().leave(compiler.height());
        return value;
    }

    private Compiler newCompiler() {
        return new Compiler(environment.mode(), variables, Nesting.CALCULATOR, null);
    }

    private void importFrom(Statement.ImportFrom from) {
        if (!from.module().equals("__future__")) {
            Imports.bindMembers(from, variables);
        } else if (Imports.asksForRationalLiterals(from)) {
            environment =
                    new Environment(environment.mode().withRationalLiterals(), state, output, null, HostTypes.NONE);
        }
    }

    private void define(Statement.Definition definition) {
        // sin(x) = 1/2 may have been meant as an equation, and would spoil every later sine.
        if (environment.mode().function(definition.name()) != null) {
            output.warn(
                    "this defines a function, which hides the built-in '" + definition.name() + "'",
                    definition.column());
        }
        functions.define(definition, newCompiler());
    }

    private void setDigits(Statement.Digits statement) {
        try {
            environment.digitsMode().set(Values.toInt(statement.count()));
        } catch (CalculatorException e) {
            throw e.at(statement.column());
        }
    }

    /** What {@code ans} stands for until a line assigns to it. */
    private record LastResult(Variables variables) implements Contextual {
        @Override
        public Object valueIn(Environment environment) {
            Object last = variables.find("_", "_", false, environment);
            if (last == null) {
                throw ErrorKind.NAME.error("name 'ans' is not defined; there is no earlier result");
            }
            return last;
        }
    }
}
