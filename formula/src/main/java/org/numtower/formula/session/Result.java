package org.numtower.formula.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Numeric;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Printer;
import org.numtower.formula.value.Type;

/** The value of a line. Its text is made only when asked for, since that can cost more than the value did. */
public final class Result {
    private final Object value;
    private final Environment environment;

    Result(Object value, Environment environment) {
        this.value = environment.arithmetic().simplify(value);
        this.environment = environment;
    }

    /** Returns Python's name for the type, such as {@code int} or {@code Fraction}. */
    public String typeName() {
        return Type.of(value).pythonName();
    }

    /** Returns the value if it is a number other than a bool. */
    public Optional<Numeric> number() {
        return value instanceof Numeric number ? Optional.of(number) : Optional.empty();
    }

    /**
     * Returns the text that piped output shows.
     *
     * @throws Failure if the text would pass a limit
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public String text() {
        return print(Printer.forResult(environment));
    }

    /** As {@link #text()}, with each number, also inside a list or tuple, written by a function unless that gives null. */
    public String text(Function<Numeric, @Nullable String> numberText) {
        return print(Printer.forResult(environment).withNumbers(numberText));
    }

    /** As {@link #text()}, with each number written by one of Python's format specs. */
    public String formatted(String spec) {
        return text(
                number -> environment.arithmetic().toFormatOperand(number, spec).format(spec));
    }

    /** Tells whether the text is Python's own echo, to which nothing should be added. */
    public boolean echoesPython() {
        return environment.mode().echoesPython();
    }

    /** Tells whether digits were asked for, so that irrational numbers are exact and a float is the exception. */
    public boolean hasExactReals() {
        return environment.digitsMode().isOn();
    }

    /** Tells whether the value, or any number inside it, is a real or a complex float. */
    public boolean hasFloat() {
        List<Numeric> floats = new ArrayList<>();
        text(number -> {
            if (number instanceof Float64 || number instanceof Complex128) {
                floats.add(number);
            }
            return "";
        });
        return !floats.isEmpty();
    }

    private String print(Printer printer) {
        return Failure.guarding(() -> printer.print(value));
    }
}
