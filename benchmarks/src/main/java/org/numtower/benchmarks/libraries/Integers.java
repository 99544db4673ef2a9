package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;

/** A library's integers, of type {@code Z}. An adapter leaves out what its library is not timed on. */
public interface Integers<Z> {
    Z of(BigInteger value);

    BigInteger toBigInteger(Z x);

    Z gcd(Z x, Z y);

    default Z multiply(Z x, Z y) {
        throw new UnsupportedOperationException();
    }

    /** Returns the quotient and the remainder of two positive integers. */
    default List<Z> divide(Z x, Z y) {
        throw new UnsupportedOperationException();
    }

    default String print(Z x) {
        throw new UnsupportedOperationException();
    }

    default Z parse(String digits) {
        throw new UnsupportedOperationException();
    }

    default Z modPow(Z base, Z exponent, Z modulus) {
        throw new UnsupportedOperationException();
    }

    default Z modInverse(Z x, Z modulus) {
        throw new UnsupportedOperationException();
    }
}
