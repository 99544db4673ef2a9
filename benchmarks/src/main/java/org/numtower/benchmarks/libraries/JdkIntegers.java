package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;

/** The JDK's {@link BigInteger}, on which Commons Numbers also rests. */
public final class JdkIntegers implements Integers<BigInteger> {
    @Override
    public BigInteger of(BigInteger value) {
        return value;
    }

    @Override
    public BigInteger toBigInteger(BigInteger x) {
        return x;
    }

    @Override
    public BigInteger gcd(BigInteger x, BigInteger y) {
        return x.gcd(y);
    }

    @Override
    public BigInteger multiply(BigInteger x, BigInteger y) {
        return x.multiply(y);
    }

    @Override
    public List<BigInteger> divide(BigInteger x, BigInteger y) {
        return List.of(x.divideAndRemainder(y));
    }

    @Override
    public String print(BigInteger x) {
        return x.toString();
    }

    @Override
    public BigInteger parse(String digits) {
        return new BigInteger(digits);
    }

    @Override
    public BigInteger modPow(BigInteger base, BigInteger exponent, BigInteger modulus) {
        return base.modPow(exponent, modulus);
    }

    @Override
    public BigInteger modInverse(BigInteger x, BigInteger modulus) {
        return x.modInverse(modulus);
    }
}
