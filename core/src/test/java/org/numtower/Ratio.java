package org.numtower;

import static java.math.BigInteger.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The naive fraction that tests trust: two {@code BigInteger}s, reduced after every operation. */
record Ratio(BigInteger n, BigInteger d) implements Comparable<Ratio> {
    static final Ratio ZERO = of(0, 1);

    Ratio {
        if (d.signum() == 0) {
            throw new ArithmeticException("zero denominator");
        }
        BigInteger common = d.signum() < 0 ? n.gcd(d).negate() : n.gcd(d);
        n = n.divide(common);
        d = d.divide(common);
    }

    static Ratio of(long n, long d) {
        return new Ratio(BigInteger.valueOf(n), BigInteger.valueOf(d));
    }

    static Ratio of(BigInteger whole) {
        return new Ratio(whole, ONE);
    }

    static Ratio of(BigDecimal decimal) {
        return of(decimal.unscaledValue()).multiply(of(10, 1).pow(-decimal.scale()));
    }

    static Ratio of(double finite) {
        return of(new BigDecimal(finite));
    }

    Fraction toFraction() {
        return Fraction.of(n, d);
    }

    Ratio add(Ratio other) {
        return new Ratio(n.multiply(other.d).add(other.n.multiply(d)), d.multiply(other.d));
    }

    Ratio subtract(Ratio other) {
        return add(other.negate());
    }

    Ratio multiply(Ratio other) {
        return new Ratio(n.multiply(other.n), d.multiply(other.d));
    }

    Ratio divide(Ratio other) {
        return multiply(other.reciprocal());
    }

    Ratio pow(int exponent) {
        return exponent < 0 ? reciprocal().pow(-exponent) : new Ratio(n.pow(exponent), d.pow(exponent));
    }

    Ratio reciprocal() {
        return new Ratio(d, n);
    }

    Ratio negate() {
        return new Ratio(n.negate(), d);
    }

    Ratio abs() {
        return new Ratio(n.abs(), d);
    }

    int signum() {
        return n.signum();
    }

    boolean isInteger() {
        return d.equals(ONE);
    }

    BigInteger floor() {
        return n.subtract(n.mod(d)).divide(d);
    }

    BigInteger ceil() {
        return negate().floor().negate();
    }

    /** Rounds to decimal places by {@code BigDecimal}'s rules, and throws where it does. */
    Ratio round(int digits, RoundingMode mode) {
        return of(new BigDecimal(n).divide(new BigDecimal(d), digits, mode));
    }

    @Override
    public int compareTo(Ratio other) {
        return n.multiply(other.d).compareTo(other.n.multiply(d));
    }

    @Override
    public String toString() {
        return isInteger() ? n.toString() : n + "/" + d;
    }
}
