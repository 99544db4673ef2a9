package org.numtower.formula.session;

import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.numtower.Int;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.eval.Interpreter;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Meter;

/** Runs the calculator's lines one after another, and keeps their variables. It is for one thread at a time. */
public final class Session {
    /** Takes what a line has to say besides its value. */
    public interface Listener {
        /** Takes the text of one call of {@code print}, with its line ending. */
        void print(String text);

        /** Takes a warning about a column of the current line. */
        void warn(String message, int column);

        /** Takes advice that only a person at a prompt wants. */
        default void hint(String advice) {}
    }

    /** The stack that a thread needs for the deepest nesting that a line may have. */
    public static final long STACK_BYTES = 16 << 20;

    private final Interpreter interpreter;

    /** Starts with no variables. */
    public Session(Settings settings, Listener listener) {
        Arithmetic.State state = new Arithmetic.State(new DigitLimit(settings.maxDigits()), Meter.withoutBudget());
        state.digitsMode().set(Int.of(settings.digits()));
        this.interpreter =
                new Interpreter(Modes.named(settings.mode()), state, new Relay(listener, settings.warnLiterals()));
    }

    /**
     * Lets lines use a program's values as variables, by the rules of a formula. A value is asked for when a line first
     * uses its name. The map, or a list in it, may throw a {@link Failure}, which is then that line's error.
     */
    public void bind(Map<String, ?> values) {
        interpreter.bind(values);
    }

    /**
     * Runs one line. An expression gives a result, which also becomes {@code _}, unless its value is {@code None}.
     *
     * @throws Failure if the line is in error or passes a limit
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; the variables are kept
     */
    public Optional<Result> execute(String line) {
        return Failure.guarding(
                () -> interpreter.execute(line).map(value -> new Result(value, interpreter.environment())));
    }

    /** Returns every word that may start a value or a statement: variables, built-in names and keywords. */
    public SortedSet<String> names() {
        return interpreter.names();
    }

    /**
     * Returns the attributes of a name such as {@code math} or {@code x.real}, or none if there is no such name. An empty
     * name stands for a number of unknown type.
     */
    public SortedSet<String> attributesOf(String dottedName) {
        return interpreter.attributesOf(dottedName);
    }

    private record Relay(Listener listener, boolean warnsOfLiterals) implements Output {
        @Override
        public void print(String text) {
            listener.print(text);
        }

        @Override
        public void warn(String message, int column) {
            listener.warn(message, column);
        }

        @Override
        public void hint(String advice) {
            listener.hint(advice);
        }
    }
}
