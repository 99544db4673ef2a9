package org.numtower.formula.eval;

import java.util.List;
import java.util.Map;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Instance;
import org.numtower.kernel.work.Steps;

/** The functions that one session defines, as in {@code f(x) = x^2 + 1}, and the count of their calls under way. */
final class DefinedFunctions {
    /** A call takes up to 3 KB of stack, and a thread usually has 1 MB. */
    static final int MAX_DEPTH = 200;

    private final Scope variables;
    private int depth;

    DefinedFunctions(Scope variables) {
        this.variables = variables;
    }

    void define(Statement.Definition definition) {
        variables.put(definition.name(), new OneLiner(definition));
    }

    /** As in Python, its body sees the session's variables as they are at each call. */
    private final class OneLiner implements Invocable, Instance {
        private final Statement.Definition definition;

        OneLiner(Statement.Definition definition) {
            this.definition = definition;
        }

        @Override
        public Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
            Errors.stopIfInterrupted();
            environment.meter().charge(Steps.CALL);
            Scope scope = bind(positional, keywords);
            if (depth == MAX_DEPTH) {
                throw ErrorKind.LIMIT.error("recursion is deeper than the limit of " + MAX_DEPTH + " calls");
            }
            Evaluator evaluator = new Evaluator(environment);
            evaluator.finishLine(); // The body's columns are those of an earlier line.
            depth++;
            try {
                return evaluator.evaluate(definition.body(), scope);
            } finally {
                depth--;
            }
        }

        @Override
        public String repr() {
            return "<function " + head() + ">";
        }

        private Scope bind(List<Object> positional, Map<String, Object> keywords) {
            List<String> parameters = definition.parameters();
            if (positional.size() + keywords.size() > parameters.size()) {
                throw misuse("got too many arguments");
            }
            Scope scope = new Scope(variables);
            for (int i = 0; i < parameters.size(); i++) {
                Object value = i < positional.size() ? positional.get(i) : keywords.get(parameters.get(i));
                if (value == null) {
                    throw misuse("is missing its argument " + Quoting.excerpt(parameters.get(i)));
                }
                scope.put(parameters.get(i), value);
            }
            return scope;
        }

        private CalculatorException misuse(String problem) {
            return ErrorKind.TYPE.error(Quoting.shorten(head()) + " " + problem);
        }

        private String head() {
            return definition.name() + "(" + String.join(", ", definition.parameters()) + ")";
        }
    }
}
