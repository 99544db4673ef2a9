package org.numtower;

import java.util.Locale;
import org.numtower.text.Conventions;
import org.numtower.text.DecimalLiteral;
import org.numtower.text.MalformedTextException;
import org.numtower.text.TypedNumber;
import org.numtower.text.TypedScanner;

/**
 * Reads numbers as people type them, where {@link Fraction#parse} reads only Python's grammar. It takes:
 *
 * <ul>
 *   <li>ratios and mixed numbers: {@code 3 / 4}, {@code -2 3/4}, {@code 1-1/2}, {@code 1½}, {@code 2¹⁵⁄₁₆};
 *   <li>decimals, which may repeat or have an exponent: {@code 1,5}, {@code 0.1(6)}, {@code 1.5E+03},
 *       {@code 1.5D+03};
 *   <li>grouped digits: {@code 1,234.5}, {@code 1.234,5}, {@code 1'234}, {@code 1 234}, {@code 12,34,567};
 *   <li>a bank's negatives: {@code (48.20)}, {@code 48.20-};
 *   <li>any of those before or after {@code %} or {@code ‰};
 *   <li>amounts with one currency sign or ISO code, which is dropped: {@code -$3.20}, {@code 12,50 EUR};
 *   <li>the digits of any script, the Unicode minus, and any kind of space.
 * </ul>
 *
 * <p>It reads all of the text or fails, and refuses what could mean two numbers. Readers are immutable and thread-safe.
 */
public final class FractionReader {
    private final Conventions conventions;

    private FractionReader(Conventions conventions) {
        this.conventions = conventions;
    }

    /**
     * Returns a reader that tells the decimal mark from the text itself. A lone point is a decimal point. So is a lone
     * comma, unless it could also mark thousands: {@code 1,234} is refused. Beside a currency a point is doubted in the
     * same way, so {@code 1.234 €} is refused too. The default locale is not used.
     *
     * @return the reader
     */
    public static FractionReader lenient() {
        return new FractionReader(Conventions.UNKNOWN);
    }

    /**
     * Returns a reader for which a point or a comma means only what it does in a locale. {@code 1,234} is then 1234 in
     * the United States and 1.234 in Germany, and {@code 1,5} is refused in the United States. Spaces and apostrophes
     * group digits in every locale. Where the decimal mark is the Arabic one, a keypad's point and comma are read as
     * {@link #lenient()} reads them. Whatever the locale's number and percent formats write for a finite value is read.
     * So are its marks for money, where those differ, with or without a currency: {@code 7.654,25} in Austria.
     *
     * @param locale the writer's locale
     * @return the reader
     */
    public static FractionReader lenient(Locale locale) {
        return new FractionReader(Conventions.of(locale));
    }

    /**
     * Reads one number.
     *
     * @param text the number, with any spaces around it
     * @return its exact value
     * @throws NumberParseException if the text is not one number, or is ambiguous
     * @throws DivisionByZeroException if a denominator is zero
     * @throws LimitException if an exponent is beyond 1,000,000 either way
     */
    public Fraction parse(String text) {
        try {
            return valueOf(TypedScanner.scan(text, conventions));
        } catch (MalformedTextException e) {
            throw NumberParser.failure(text, "a number", e);
        }
    }

    private static Fraction valueOf(TypedNumber number) {
        DecimalLiteral decimal = number.decimal();
        Limits.checkDecimalExponent(decimal.exponent());
        // A ratio and a repetend never come together, and each adds a fraction of the last digit: .(27) is 27/99.
        boolean repeats = !number.repetend().isEmpty();
        Int above = NumberParser.natural(repeats ? number.repetend() : number.numerator());
        Int below = repeats
                ? Int.powerOfTen(number.repetend().length()).subtract(1)
                : NumberParser.natural(number.denominator());
        Int magnitude = NumberParser.natural(decimal.digits()).multiply(below).add(above);
        return NumberParser.scaled(
                decimal.negative() ? magnitude.negate() : magnitude,
                below,
                decimal.powerOfTen() - number.perPowerOfTen());
    }
}
