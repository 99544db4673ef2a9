package org.numtower.fuzz;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;
import org.numtower.OverflowException;

/** A format spec is refused, or gives each kind of number a text that is at least as wide as it asks. */
public final class FormatTarget {
    private static final List<Numeric> VALUES = List.of(
            Int.of(65),
            Int.of(-7).pow(401),
            Fraction.ZERO,
            Fraction.of(-2_999_999, 3000),
            Float64.of(-0.0),
            Float64.of(9.995e-5),
            Float64.of(Double.NaN),
            Complex128.of(1e22, -0.5),
            Decimal.parse("-999.50"),
            Decimal.parse("0e5"));

    /** Widths and precisions of five to seven digits, which are allowed but slow. */
    private static final Pattern COSTLY = Pattern.compile("(?<!\\p{Nd})0*\\p{Nd}{5,7}(?!\\p{Nd})");

    private static final Pattern WIDTH = Pattern.compile("(?s)(?:.?[<>=^])?+[-+ ]?z?#?0*([1-9][0-9]{0,3})");

    private FormatTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        if (COSTLY.matcher(text).find()) {
            return;
        }
        Matcher matcher = WIDTH.matcher(text);
        int width = matcher.lookingAt() ? Integer.parseInt(matcher.group(1)) : 1;
        for (Numeric value : VALUES) {
            try {
                Checks.parse(text, value::format)
                        .ifPresent(result ->
                                Checks.require(result.codePointCount(0, result.length()) >= width, "too narrow"));
            } catch (LimitException | OverflowException expected) {
                // The spec is too large, or the integer is too large for a float or a character.
            }
        }
    }
}
