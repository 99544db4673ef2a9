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
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** The functions that one session defines, as in {@code f(x) = x^2 + 1}, and the count of their calls under way. */
final class DefinedFunctions {

    static final int MAX_DEPTH = 200;

    /** The frames of a call, besides those of its body. */
    private static final int FRAMES = 6;

    private final Variables variables;
    private int depth;

    DefinedFunctions(Variables variables) {
        this.variables = variables;
    }

    void define(Statement.Definition definition, Compiler compiler) {
        compiler.open(definition.parameters());
        variables.put(
                definition.name(), new OneLiner(definition, compiler.compile(definition.body()), compiler.height()));
    }

    /** As in Python, its body sees the session's variables as they are at each call. */
    private final class OneLiner implements Invocable, Instance {
        private final Statement.Definition definition;
        private final Node body;
        private final int frames;

        OneLiner(Statement.Definition definition, Node body, int height) {
            this.definition = definition;
            this.body = body;
            this.frames = FRAMES + height;
        }

        @Override
        public Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
            Errors.stopIfInterrupted();
            environment.meter().charge(Steps.CALL);
            Frame frame = bind(Evaluation.start(environment), positional, keywords);
            if (depth == MAX_DEPTH) {
                throw ErrorKind.LIMIT.error("recursion is deeper than the limit of " + MAX_DEPTH + " calls");
            }
            environment.meter().nesting().enter(frames);
            frame.evaluation.finish(); // The body's columns are those of an earlier line.
            depth++;
            try {
                return WordRegister.boxed(body.run(frame));
            } finally {
                depth--;
                environment.meter().nesting().leave(frames);
            }
        }

        @Override
        public String repr() {
            return "<function " + head() + ">";
        }

        private Frame bind(Frame outer, List<Object> positional, Map<String, Object> keywords) {
            List<String> parameters = definition.parameters();
            if (positional.size() + keywords.size() > parameters.size()) {
                throw misuse("got too many arguments");
            }
            Frame frame = new Frame(outer, parameters.size());
            for (int i = 0; i < parameters.size(); i++) {
                Object value = i < positional.size() ? positional.get(i) : keywords.get(parameters.get(i));
                if (value == null) {
                    throw misuse("is missing its argument " + Quoting.excerpt(parameters.get(i)));
                }
                frame.locals[i] = value;
            }
            return frame;
        }

        private CalculatorException misuse(String problem) {
            return ErrorKind.TYPE.error(Quoting.shorten(head()) + " " + problem);
        }

        private String head() {
            return definition.name() + "(" + String.join(", ", definition.parameters()) + ")";
        }
    }
}
