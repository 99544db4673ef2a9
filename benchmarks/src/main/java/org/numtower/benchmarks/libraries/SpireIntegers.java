package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import scala.math.BigInt;
import spire.math.SafeLong;

/** Spire's {@link SafeLong}. Past one word it only wraps {@code BigInteger}, so it is timed on gcd alone. */
public final class SpireIntegers implements Integers<SafeLong> {
    @Override
    public SafeLong of(BigInteger value) {
        return SafeLong.apply(BigInt.apply(value));
    }

    @Override
    public BigInteger toBigInteger(SafeLong x) {
        return x.toBigInteger();
    }

    @Override
    public SafeLong gcd(SafeLong x, SafeLong y) {
        return x.gcd(y);
    }
}
