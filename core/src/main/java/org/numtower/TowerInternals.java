package org.numtower;

import java.util.Formatter;
import org.numtower.internal.TowerAccess;
import org.numtower.text.FormatDialect;
import org.numtower.text.FormatSpec;

/** The tower's end of {@link TowerAccess}. */
final class TowerInternals extends TowerAccess<Int, Fraction> {
    @Override
    public long[] magnitude(Int integer) {
        return integer.magnitude();
    }

    @Override
    public Int integer(int sign, long[] natural) {
        return Int.ofMagnitude(sign, natural);
    }

    @Override
    public Int divideExact(Int dividend, Int divisor) {
        return dividend.divideExact(divisor);
    }

    @Override
    public Fraction ofCoprime(Int numerator, Int denominator) {
        return Fraction.ofCoprime(numerator, denominator);
    }

    @Override
    public long wholeWord(Fraction fraction) {
        return fraction.isSmall() && fraction.isInteger() ? fraction.smallNumerator() : Long.MIN_VALUE;
    }

    @Override
    public Fraction parseStored(String text) {
        return NumberParser.parseFraction(text, true);
    }

    @Override
    public void checkBits(long bits) {
        Limits.checkBits(bits);
    }

    @Override
    public void checkDecimalExponent(long exponent) {
        Limits.checkDecimalExponent(exponent);
    }

    @Override
    public void checkPrecision(int digits) {
        Limits.checkPrecision(digits);
    }

    @Override
    public String excerpt(Object operand) {
        return Excerpt.of(operand);
    }

    @Override
    public FormatSpec floatSpec(String text) {
        return NumberFormatter.scan(text, FormatDialect.FLOAT);
    }

    @Override
    public void write(String text, Formatter formatter, int flags, int width) {
        NumberFormatter.write(text, formatter, flags, width);
    }
}
