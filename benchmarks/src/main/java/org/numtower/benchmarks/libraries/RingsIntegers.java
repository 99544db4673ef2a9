package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;

/** Rings' own copy of {@code BigInteger}. */
public final class RingsIntegers implements Integers<cc.redberry.rings.bigint.BigInteger> {
    @Override
    public cc.redberry.rings.bigint.BigInteger of(BigInteger value) {
        return new cc.redberry.rings.bigint.BigInteger(value.toByteArray());
    }

    @Override
    public BigInteger toBigInteger(cc.redberry.rings.bigint.BigInteger x) {
        return new BigInteger(x.toByteArray());
    }

    @Override
    public cc.redberry.rings.bigint.BigInteger gcd(
            cc.redberry.rings.bigint.BigInteger x, cc.redberry.rings.bigint.BigInteger y) {
        return x.gcd(y);
    }

    @Override
    public cc.redberry.rings.bigint.BigInteger multiply(
            cc.redberry.rings.bigint.BigInteger x, cc.redberry.rings.bigint.BigInteger y) {
        return x.multiply(y);
    }

    @Override
    public List<cc.redberry.rings.bigint.BigInteger> divide(
            cc.redberry.rings.bigint.BigInteger x, cc.redberry.rings.bigint.BigInteger y) {
        return List.of(x.divideAndRemainder(y));
    }

    @Override
    public String print(cc.redberry.rings.bigint.BigInteger x) {
        return x.toString();
    }

    @Override
    public cc.redberry.rings.bigint.BigInteger parse(String digits) {
        return new cc.redberry.rings.bigint.BigInteger(digits);
    }

    @Override
    public cc.redberry.rings.bigint.BigInteger modPow(
            cc.redberry.rings.bigint.BigInteger base,
            cc.redberry.rings.bigint.BigInteger exponent,
            cc.redberry.rings.bigint.BigInteger modulus) {
        return base.modPow(exponent, modulus);
    }

    @Override
    public cc.redberry.rings.bigint.BigInteger modInverse(
            cc.redberry.rings.bigint.BigInteger x, cc.redberry.rings.bigint.BigInteger modulus) {
        return x.modInverse(modulus);
    }
}
