package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;
import org.apfloat.ApfloatContext;
import org.apfloat.Apint;
import org.apfloat.ApintMath;
import org.numtower.Int;

/** Apfloat's {@link Apint}. It stores decimal digits, so printing and parsing are left out. */
public final class ApfloatIntegers implements Integers<Apint> {
    static {
        // One thread, like every other library, and no digits kept on disk.
        ApfloatContext context = ApfloatContext.getGlobalContext();
        context.setNumberOfProcessors(1);
        context.setMemoryThreshold(Integer.MAX_VALUE);
    }

    @Override
    public Apint of(BigInteger value) {
        // The constructor from a BigInteger puts a long value in a file, whatever the context says.
        return new Apint(Int.of(value).toString());
    }

    @Override
    public BigInteger toBigInteger(Apint x) {
        return x.toBigInteger();
    }

    @Override
    public Apint gcd(Apint x, Apint y) {
        return ApintMath.gcd(x, y);
    }

    @Override
    public Apint multiply(Apint x, Apint y) {
        return x.multiply(y);
    }

    @Override
    public List<Apint> divide(Apint x, Apint y) {
        return List.of(ApintMath.div(x, y));
    }

    @Override
    public Apint modPow(Apint base, Apint exponent, Apint modulus) {
        return ApintMath.modPow(base, exponent, modulus);
    }

    @Override
    public Apint modInverse(Apint x, Apint modulus) {
        return ApintMath.modPow(x, Apint.ONE.negate(), modulus);
    }
}
