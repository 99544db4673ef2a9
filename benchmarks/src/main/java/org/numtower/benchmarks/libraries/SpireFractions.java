package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import scala.math.BigInt;
import spire.math.Rational;

/** Spire's {@link Rational}. */
public final class SpireFractions implements Fractions<Rational> {
    @Override
    public Rational of(BigInteger numerator, BigInteger denominator) {
        return Rational.apply(BigInt.apply(numerator), BigInt.apply(denominator));
    }

    @Override
    public Rational of(long numerator, long denominator) {
        return Rational.apply(numerator, denominator);
    }

    @Override
    public BigInteger numerator(Rational x) {
        return x.numerator().toBigInteger();
    }

    @Override
    public BigInteger denominator(Rational x) {
        return x.denominator().toBigInteger();
    }

    @Override
    public Rational add(Rational x, Rational y) {
        return x.$plus(y);
    }

    @Override
    public Rational subtract(Rational x, Rational y) {
        return x.$minus(y);
    }

    @Override
    public Rational multiply(Rational x, Rational y) {
        return x.$times(y);
    }

    @Override
    public Rational divide(Rational x, Rational y) {
        return x.$div(y);
    }

    @Override
    public int compare(Rational x, Rational y) {
        return x.compareTo(y);
    }

    @Override
    public double doubleValue(Rational x) {
        return x.toDouble();
    }
}
