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
import org.numtower.formula.eval.Mode;
import org.numtower.formula.eval.Result;

/** How the numbers in a result are written: as the mode has it, or as {@code --as} or {@code --format} asks. */
final class Form {
    private final @Nullable Function<Numeric, @Nullable String> writer;

    private Form(@Nullable Function<Numeric, @Nullable String> writer) {
        this.writer = writer;
    }

    /** Returns the form that the values of {@code --as} and {@code --format} ask for; null is an option not given. */
    static Form of(@Nullable String name, @Nullable String spec, Mode mode) throws UsageException {
        if (name != null && spec != null) {
            throw new UsageException("give either --as or --format, not both");
        }
        if (name != null) {
            return named(name);
        }
        return spec == null ? new Form(null) : formatted(spec, mode);
    }

    /** Returns the form for {@code --as}. It leaves inexact numbers as they are, lest they pass for exact. */
    private static Form named(String name) throws UsageException {
        Function<Rational, String> style = switch (name) {
            case "fraction" -> Rational::toString;
            case "decimal" -> Form::decimal;
            case "mixed" -> FractionStyle.mixed()::format;
            default -> throw new UsageException("--as takes fraction, decimal or mixed, not '" + name + "'");
        };
        return new Form(number -> number instanceof Rational exact
                ? style.apply(exact)
                : number instanceof Exact ? null : number.toString());
    }

    /** Returns the form for {@code --format}, refusing a spec that suits no kind of number. */
    private static Form formatted(String spec, Mode mode) throws UsageException {
        checkSpec(spec);
        // Python takes an int through a float for these types. In exact mode 10**23 must keep its digits.
        boolean exactly =
                mode == Mode.EXACT && !spec.isEmpty() && "eEfFgG%".indexOf(spec.charAt(spec.length() - 1)) >= 0;
        return new Form(number -> (exactly && number instanceof Int whole ? Fraction.of(whole) : number).format(spec));
    }

    boolean isStandard() {
        return writer == null;
    }

    /** Returns the text that piped output shows. */
    String text(Result result) {
        return writer == null ? result.text() : result.text(writer);
    }

    private static String decimal(Rational value) {
        try {
            return FractionStyle.repeating().format(value);
        } catch (LimitException e) {
            throw new LimitException(e.getMessage() + "; --format .50f would round it to 50 places");
        }
    }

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
