package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Commons Numbers' {@link BigFraction}. */
public final class CommonsFractions implements Fractions<BigFraction> {
    @Override
    public BigFraction of(BigInteger numerator, BigInteger denominator) {
        return BigFraction.of(numerator, denominator);
    }

    @Override
    public BigFraction of(long numerator, long denominator) {
        return BigFraction.of(numerator, denominator);
    }

    @Override
    public BigInteger numerator(BigFraction x) {
        // Either term may carry the sign.
        return x.signum() < 0
                ? x.getNumerator().abs().negate()
                : x.getNumerator().abs();
    }

    @Override
    public BigInteger denominator(BigFraction x) {
        return x.getDenominator().abs();
    }

    @Override
    public BigFraction add(BigFraction x, BigFraction y) {
        return x.add(y);
    }

    @Override
    public BigFraction subtract(BigFraction x, BigFraction y) {
        return x.subtract(y);
    }

    @Override
    public BigFraction multiply(BigFraction x, BigFraction y) {
        return x.multiply(y);
    }

    @Override
    public BigFraction divide(BigFraction x, BigFraction y) {
        return x.divide(y);
    }

    @Override
    public int compare(BigFraction x, BigFraction y) {
        return x.compareTo(y);
    }

    @Override
    public double doubleValue(BigFraction x) {
        return x.doubleValue();
    }
}
