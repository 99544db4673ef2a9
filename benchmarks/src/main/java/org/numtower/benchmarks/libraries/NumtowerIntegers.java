package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;
import org.numtower.DivMod;
import org.numtower.Int;

/** Numtower's {@link Int}. */
public final class NumtowerIntegers implements Integers<Int> {
    @Override
    public Int of(BigInteger value) {
        return Int.of(value);
    }

    @Override
    public BigInteger toBigInteger(Int x) {
        return x.toBigInteger();
    }

    @Override
    public Int gcd(Int x, Int y) {
        return x.gcd(y);
    }

    @Override
    public Int multiply(Int x, Int y) {
        return x.multiply(y);
    }

    @Override
    public List<Int> divide(Int x, Int y) {
        DivMod<Int, Int> result = x.divMod(y);
        return List.of(result.quotient(), result.remainder());
    }

    @Override
    public String print(Int x) {
        return x.toString();
    }

    @Override
    public Int parse(String digits) {
        return Int.parse(digits);
    }

    @Override
    public Int modPow(Int base, Int exponent, Int modulus) {
        return base.modPow(exponent, modulus);
    }

    @Override
    public Int modInverse(Int x, Int modulus) {
        return x.modInverse(modulus);
    }
}
