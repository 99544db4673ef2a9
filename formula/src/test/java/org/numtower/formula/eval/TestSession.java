package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Result;
import org.numtower.formula.session.Session;
import org.numtower.formula.session.Settings;
import org.numtower.formula.syntax.Quoting;

/** A session for tests, which answers in the notation of the case files and keeps what was printed. */
public final class TestSession implements Session.Listener {
    private final Session session;
    private final StringBuilder printed = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();

    TestSession(Settings settings) {
        this.session = new Session(settings, this);
    }

    public static TestSession exact() {
        return new TestSession(Settings.of(Settings.EXACT));
    }

    public static TestSession python() {
        return new TestSession(Settings.of(Settings.PYTHON));
    }

    public static TestSession business() {
        return new TestSession(Settings.of(Settings.BUSINESS));
    }

    public static TestSession digits() {
        return exact().after("digits 30");
    }

    public Session session() {
        return session;
    }

    /** Runs lines that must succeed. */
    TestSession after(String... lines) {
        for (String line : lines) {
            session.execute(line);
        }
        return this;
    }

    /** Returns the text of the value, {@code !Kind} for an error, or an empty string for no value. */
    public String answer(String line) {
        try {
            return session.execute(line).map(Result::text).orElse("");
        } catch (Failure e) {
            return "!" + e.kind();
        }
    }

    Failure failure(String line) {
        return assertThrows(Failure.class, () -> session.execute(line).map(Result::text), () -> Quoting.shorten(line));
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
