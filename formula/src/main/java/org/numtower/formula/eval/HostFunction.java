package org.numtower.formula.eval;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Keywords;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.JavaValues;
import org.numtower.formula.value.Origin;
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
        }
        checkCount(positional.size());
        environment.meter().charge(Steps.CALL + (double) steps);
        List<Object> arguments = environment.javaValues().toJavaList(Sequence.list(positional));
        Object result;
        try {
            result = body.apply(arguments);

        } catch (Exception e) {
            throw JavaValues.failure(name + "() failed for these arguments", e);
        }
        return environment.javaValues().fromJava(result, Origin.of("the result of " + name + "()"));
    }

    @Override
    public void checkCall(List<Expression> arguments) {
        checkCount(arguments.size());
    }

    private void checkCount(int count) {
        if (count != arity) {
            throw ErrorKind.TYPE.error(
                    name + "() takes " + arity + (arity == 1 ? " argument" : " arguments") + ", not " + count);
        }
    }

    private static boolean isName(String text) {
        try {
            return Parser.parse(text, Modes.python().notation(), Nesting.FORMULA, Output.NONE)
                            instanceof Statement.Evaluation line
                    && line.expression() instanceof Expression.Name name
                    && name.spelling().equals(text)
                    && !Keywords.isConstant(name.name());
        } catch (CalculatorException e) {
            return false;
        }
    }
}
