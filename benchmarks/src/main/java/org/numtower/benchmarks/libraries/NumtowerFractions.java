package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;
import org.numtower.Fraction;

/** Numtower's {@link Fraction}. */
public final class NumtowerFractions implements Fractions<Fraction> {
    @Override
    public Fraction of(BigInteger numerator, BigInteger denominator) {
        return Fraction.of(numerator, denominator);
    }

    @Override
    public Fraction of(long numerator, long denominator) {
        return Fraction.of(numerator, denominator);
    }

    @Override
    public BigInteger numerator(Fraction x) {
        return x.numerator().toBigInteger();
    }

    @Override
    public BigInteger denominator(Fraction x) {
        return x.denominator().toBigInteger();
    }

    @Override
    public Fraction add(Fraction x, Fraction y) {
        return x.add(y);
    }

    @Override
    public Fraction subtract(Fraction x, Fraction y) {
        return x.subtract(y);
    }

    @Override
    public Fraction multiply(Fraction x, Fraction y) {
        return x.multiply(y);
    }

    @Override
    public Fraction divide(Fraction x, Fraction y) {
        return x.divide(y);
    }

    @Override
    public int compare(Fraction x, Fraction y) {
        return x.compareTo(y);
    }

    @Override
    public double doubleValue(Fraction x) {
        return x.doubleValue();
    }

    @Override
    public Fraction sum(List<Fraction> terms) {
        return Fraction.sum(terms);
    }
}
