package org.numtower.cli.shell;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.FractionStyle;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.NumberParseException;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.session.Result;

/** How the numbers in a result are written: as the mode has it, or as {@code --as} or {@code --format} asks. */
final class Form {
    private final @Nullable Function<Numeric, @Nullable String> writer;
    private final @Nullable String spec;

    private Form(@Nullable Function<Numeric, @Nullable String> writer, @Nullable String spec) {
        this.writer = writer;
        this.spec = spec;
    }

    /** Returns the form that the values of {@code --as} and {@code --format} ask for; null is an option not given. */
    static Form of(@Nullable String name, @Nullable String spec) throws UsageException {
        if (name != null && spec != null) {
            throw new UsageException("give either --as or --format, not both");
        }
        if (name != null) {
            return named(name);
        }
        if (spec != null) {
            checkSpec(spec);
        }
        return new Form(null, spec);
    }

    /** Returns the form for {@code --as}. It leaves inexact numbers as they are, lest they pass for exact. */
    private static Form named(String name) throws UsageException {
        Function<Rational, String> style = switch (name) {
            case "fraction" -> Rational::toString;
            case "decimal" -> Form::decimal;
            case "mixed" -> FractionStyle.mixed()::format;
            default -> throw new UsageException("--as takes fraction, decimal or mixed, not '" + name + "'");
        };
        return new Form(
                number -> number instanceof Rational exact
                        ? style.apply(exact)
                        : number instanceof Exact ? null : number.toString(),
                null);
    }

    boolean isStandard() {
        return writer == null && spec == null;
    }

    /** Returns the text that piped output shows. */
    String text(Result result) {
        return spec != null ? result.formatted(spec) : writer == null ? result.text() : result.text(writer);
    }

    private static String decimal(Rational value) {
        try {
            return FractionStyle.repeating().format(value);
        } catch (LimitException e) {
            throw new LimitException(e.getMessage() + "; --format .50f would round it to 50 places");
        }
    }

    /** Refuses a spec that suits no kind of number. */
    private static void checkSpec(String spec) throws UsageException {
        String cause = "";
        for (Numeric sample : List.<Numeric>of(Int.ZERO, Fraction.ZERO, Complex128.of(0, 0), Float64.of(0))) {
            try {
                sample.format(spec);
                return;
            } catch (NumberParseException e) {
                cause = String.valueOf(e.getMessage());
            } catch (LimitException e) {
                return; // The spec is well formed, and each line will report the limit.
            }
        }
        throw new UsageException("--format takes a Python format spec, such as .3f or ,d: " + cause);
    }
}
