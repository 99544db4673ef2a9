package org.numtower.formula.eval;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.Output;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Notation;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.JavaValues;
import org.numtower.formula.value.Sequence;
import org.numtower.kernel.work.Steps;

/** A function that the program which runs a formula has added to it. */
public record HostFunction(String name, int arity, long steps, Function<? super List<Object>, ?> body)
        implements Invocable {
    public HostFunction {
        if (!isName(name)) {
            throw new IllegalArgumentException(Quoting.excerpt(name) + " cannot be the name of a function");
        } else if (arity < 0 || steps < 0) {
            throw new IllegalArgumentException("the arity and the steps of " + name + " cannot be negative");
        }
    }

    @Override
    public Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
        if (!keywords.isEmpty()) {
            throw ErrorKind.TYPE.error(name + "() takes no keyword arguments");
        } else if (positional.size() != arity) {
            throw ErrorKind.TYPE.error(name + "() takes " + arity + (arity == 1 ? " argument" : " arguments") + ", not "
                    + positional.size());
        }
        environment.meter().charge(Steps.CALL + (double) steps);
        List<Object> arguments = JavaValues.toJavaList(Sequence.list(positional), environment.arithmetic());
        Object result;
        try {
            result = body.apply(arguments);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // The caller's message may tell of its internals, which are not for a formula's author.
            throw ErrorKind.VALUE.error(name + "() failed for these arguments").causedBy(e);
        }
        return JavaValues.fromJava(result, environment.arithmetic());
    }

    private static boolean isName(String text) {
        try {
            return Parser.parse(text, Notation.PYTHON, new LiteralWarnings(false, Output.NONE))
                            instanceof Statement.Evaluation line
                    && line.expression() instanceof Expression.Name name
                    && name.name().equals(text)
                    && !FreeNames.LITERALS.contains(text);
        } catch (CalculatorException e) {
            return false;
        }
    }
}
