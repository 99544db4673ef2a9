package org.numtower.cli.eval;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.numtower.cli.builtin.Output;
import org.numtower.cli.syntax.CalculatorException;
import org.numtower.cli.syntax.Quoting;

/** A session for tests, which answers in the notation of the case files and keeps what was printed. */
public final class Calculator implements Output {
    private final Session session;
    private final StringBuilder printed = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();

    Calculator(Settings settings) {
        this.session = new Session(settings, this);
    }

    public static Calculator exact() {
        return new Calculator(Settings.of(Mode.EXACT));
    }

    static Calculator python() {
        return new Calculator(Settings.of(Mode.PYTHON));
    }

    public Session session() {
        return session;
    }

    /** Runs lines that must succeed. */
    Calculator after(String... lines) {
        for (String line : lines) {
            session.execute(line);
        }
        return this;
    }

    /** Returns the text of the value, {@code !Kind} for an error, or an empty string for no value. */
    public String answer(String line) {
        try {
            return session.execute(line).map(Result::text).orElse("");
        } catch (CalculatorException e) {
            return "!" + e.kind().pythonName();
        }
    }

    CalculatorException failure(String line) {
        return assertThrows(
                CalculatorException.class, () -> session.execute(line).map(Result::text), () -> Quoting.shorten(line));
    }

    String printed() {
        return printed.toString();
    }

    /** Returns each warning as "column: message". */
    List<String> warnings() {
        return warnings;
    }

    @Override
    public void print(String text) {
        printed.append(text);
    }

    @Override
    public void warn(String message, int column) {
        warnings.add(column + ": " + message);
    }
}
