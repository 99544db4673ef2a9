package org.numtower.benchmarks.libraries;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import java.math.BigInteger;

/** Rings' {@link Rational} over its own integers. It has no conversion to double. */
public final class RingsFractions implements Fractions<Rational<cc.redberry.rings.bigint.BigInteger>> {
    private final RingsIntegers integers = new RingsIntegers();

    @Override
    public Rational<cc.redberry.rings.bigint.BigInteger> of(BigInteger numerator, BigInteger denominator) {
        return Rings.Q.mk(integers.of(numerator), integers.of(denominator));
    }

    @Override
    public Rational<cc.redberry.rings.bigint.BigInteger> of(long numerator, long denominator) {
        return Rings.Q.mk(numerator, denominator);
    }

    @Override
    public BigInteger numerator(Rational<cc.redberry.rings.bigint.BigInteger> x) {
        return integers.toBigInteger(x.numerator());
    }

    @Override
    public BigInteger denominator(Rational<cc.redberry.rings.bigint.BigInteger> x) {
        return integers.toBigInteger(x.denominator());
    }

    @Override
    public Rational<cc.redberry.rings.bigint.BigInteger> add(
            Rational<cc.redberry.rings.bigint.BigInteger> x, Rational<cc.redberry.rings.bigint.BigInteger> y) {
        return x.add(y);
    }

    @Override
    public Rational<cc.redberry.rings.bigint.BigInteger> subtract(
            Rational<cc.redberry.rings.bigint.BigInteger> x, Rational<cc.redberry.rings.bigint.BigInteger> y) {
        return x.subtract(y);
    }

    @Override
    public Rational<cc.redberry.rings.bigint.BigInteger> multiply(
            Rational<cc.redberry.rings.bigint.BigInteger> x, Rational<cc.redberry.rings.bigint.BigInteger> y) {
        return x.multiply(y);
    }

    @Override
    public Rational<cc.redberry.rings.bigint.BigInteger> divide(
            Rational<cc.redberry.rings.bigint.BigInteger> x, Rational<cc.redberry.rings.bigint.BigInteger> y) {
        return x.divide(y);
    }

    @Override
    public int compare(
            Rational<cc.redberry.rings.bigint.BigInteger> x, Rational<cc.redberry.rings.bigint.BigInteger> y) {
        return x.compareTo(y);
    }
}
