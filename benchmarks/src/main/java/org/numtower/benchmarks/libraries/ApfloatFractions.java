package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.apfloat.AprationalMath;

/** Apfloat's {@link Aprational}. */
public final class ApfloatFractions implements Fractions<Aprational> {
    private final ApfloatIntegers integers = new ApfloatIntegers();

    @Override
    public Aprational of(BigInteger numerator, BigInteger denominator) {
        return new Aprational(integers.of(numerator), integers.of(denominator));
    }

    @Override
    public Aprational of(long numerator, long denominator) {
        return new Aprational(new Apint(numerator), new Apint(denominator));
    }

    @Override
    public BigInteger numerator(Aprational x) {
        return integers.toBigInteger(x.numerator());
    }

    @Override
    public BigInteger denominator(Aprational x) {
        return integers.toBigInteger(x.denominator());
    }

    @Override
    public Aprational add(Aprational x, Aprational y) {
        return x.add(y);
    }

    @Override
    public Aprational subtract(Aprational x, Aprational y) {
        return x.subtract(y);
    }

    @Override
    public Aprational multiply(Aprational x, Aprational y) {
        return x.multiply(y);
    }

    @Override
    public Aprational divide(Aprational x, Aprational y) {
        return x.divide(y);
    }

    @Override
    public int compare(Aprational x, Aprational y) {
        return x.compareTo(y);
    }

    @Override
    public double doubleValue(Aprational x) {
        return x.doubleValue();
    }

    @Override
    public Aprational sum(List<Aprational> terms) {
        return AprationalMath.sum(terms.toArray(Aprational[]::new));
    }
}
