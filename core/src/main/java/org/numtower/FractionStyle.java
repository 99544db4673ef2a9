package org.numtower;

import java.util.Locale;
import java.util.Optional;
import org.numtower.text.FractionGlyphs;
import org.numtower.text.RepeatingDecimal;

/**
 * A way to write a rational number exactly, as people do. {@link FractionReader#lenient()} reads each back to the same
 * value. A whole number is written as its digits in every style. Styles are immutable and thread-safe.
 *
 * <pre>{@code
 * Fraction x = Fraction.of(-7, 6);
 * FractionStyle.mixed().format(x);      // -1 1/6
 * FractionStyle.unicode().format(x);    // -1⅙
 * FractionStyle.repeating().format(x);  // -1.1(6)
 * }</pre>
 */
public final class FractionStyle {
    private static final int DEFAULT_MAX_DIGITS = 10_000;

    private enum Form {
        MIXED,
        UNICODE,
        REPEATING
    }

    private final Form form;
    private final int maxDigits;

    private FractionStyle(Form form, int maxDigits) {
        this.form = form;
        this.maxDigits = maxDigits;
    }

    /**
     * Returns the style of a mixed number, in ASCII. The sign belongs to the whole of it: -7/2 is {@code -3 1/2}.
     *
     * @return the style
     */
    public static FractionStyle mixed() {
        return new FractionStyle(Form.MIXED, 0);
    }

    /**
     * Returns the style of a mixed number whose fraction is one character if Unicode has it, as in {@code 1½}, and
     * otherwise small digits, as in {@code 2¹⁵⁄₁₆}.
     *
     * @return the style
     */
    public static FractionStyle unicode() {
        return new FractionStyle(Form.UNICODE, 0);
    }

    /**
     * Returns the style of an exact decimal with its repeating part in parentheses, as in {@code 0.58(3)}, limited to
     * 10,000 digits after the point.
     *
     * @return the style
     */
    public static FractionStyle repeating() {
        return repeating(DEFAULT_MAX_DIGITS);
    }

    /**
     * Returns the style of {@link #repeating()} with another limit. A period can be nearly as long as the denominator
     * is large, so some limit is needed. The cost follows the digits that a value needs, up to that limit.
     *
     * @param maxDigits the most digits after the point, counting one period
     * @return the style
     * @throws DomainException if {@code maxDigits} is negative
     */
    public static FractionStyle repeating(int maxDigits) {
        if (maxDigits < 0) {
            throw new DomainException("the limit on digits must not be negative, but is " + maxDigits);
        }
        return new FractionStyle(Form.REPEATING, maxDigits);
    }

    /**
     * Writes a value in this style.
     *
     * @param value the number to write
     * @return its exact text
     * @throws LimitException if this is a repeating style and the value needs more digits than it allows
     */
    public String format(Rational value) {
        Optional<String> text = tryFormat(value);
        if (text.isEmpty()) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "the repeating decimal of %s is beyond the limit of %,d digits after the point",
                    Excerpt.of(value.toFraction()),
                    maxDigits));
        }
        return text.get();
    }

    /**
     * Writes a value in this style if it fits. With a small limit, this is a cheap way to show a decimal only when it
     * is short.
     *
     * @param value the number to write
     * @return its exact text, or nothing if this is a repeating style and the value needs more digits than it allows
     */
    public Optional<String> tryFormat(Rational value) {
        Fraction fraction = value.toFraction();
        Int denominator = fraction.denominator();
        if (fraction.isInteger()) {
            return Optional.of(fraction.numerator().toString());
        }
        if (form == Form.REPEATING && RepeatingDecimal.isSurelyLonger(denominator.bitLength(), maxDigits)) {
            return Optional.empty();
        }
        String sign = fraction.signum() < 0 ? "-" : "";
        DivMod<Int, Int> parts = fraction.numerator().abs().divMod(denominator);
        Int whole = parts.quotient();
        Int rest = parts.remainder();
        return switch (form) {
            case MIXED -> Optional.of(sign + (whole.isZero() ? "" : whole + " ") + rest + "/" + denominator);
            case UNICODE ->
                Optional.of(sign
                        + (whole.isZero() ? "" : whole)
                        + FractionGlyphs.write(rest.toString(), denominator.toString()));
            case REPEATING ->
                RepeatingDecimal.places(
                                count -> firstPlaces(rest, denominator, count), denominator.bitLength(), maxDigits)
                        .map(places -> sign + whole + "." + places);
        };
    }

    private static String firstPlaces(Int remainder, Int denominator, long count) {
        Limits.checkBits(3 * count);
        String digits = remainder
                .multiply(Int.powerOfTen((int) count))
                .floorDivide(denominator)
                .toString();
        return "0".repeat((int) count - digits.length()).concat(digits);
    }
}
