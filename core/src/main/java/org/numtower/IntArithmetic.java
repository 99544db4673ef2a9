package org.numtower;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Combinatorics;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.powers.Primes;
import org.numtower.kernel.powers.Roots;

/** Puts Python's signs, errors and limits on the kernel's arithmetic, wherever {@link Int} has no one-word path. */
final class IntArithmetic {
    // Work on primes grows faster than the square of the length, and takes minutes at these limits.
    private static final int MAX_TESTED_BITS = 200_000;
    private static final int MAX_SEARCHED_BITS = 20_000;

    private IntArithmetic() {}

    static Int add(int aSign, long[] a, int bSign, long[] b) {
        if (aSign == bSign) {
            return Int.ofMagnitude(aSign, Naturals.add(a, b));
        }
        return Naturals.compare(a, b) >= 0
                ? Int.ofMagnitude(aSign, Naturals.subtract(a, b))
                : Int.ofMagnitude(bSign, Naturals.subtract(b, a));
    }

    static Int multiply(Int a, Int b) {
        if (a.isSmall() || b.isSmall()) {
            return a.isSmall() ? multiply(b, a.longValue()) : multiply(a, b.longValue());
        }
        Limits.checkProduct(a.magnitude(), b.magnitude());
        return Int.ofMagnitude(a.signOfProduct(b), Multiplication.multiply(a.magnitude(), b.magnitude()));
    }

    private static Int multiply(Int large, long word) {
        if (word == 1) {
            return large;
        }
        long[] product = Multiplication.multiply(large.magnitude(), Math.abs(word));
        return Int.ofMagnitude(large.signum() * Long.signum(word), product);
    }

    /** Divides, rounding towards zero, by a divisor that is not zero. */
    static DivMod<Int, Int> divideAndRemainder(Int dividend, Int divisor) {
        Division.Result result = Division.divide(dividend.magnitude(), divisor.magnitude());
        return new DivMod<>(
                Int.ofMagnitude(dividend.signum() * divisor.signum(), result.quotient()),
                Int.ofMagnitude(dividend.signum(), result.remainder()));
    }

    /** Divides, rounding down, by a divisor that is not zero. */
    static DivMod<Int, Int> divMod(Int dividend, Int divisor) {
        DivMod<Int, Int> truncated = divideAndRemainder(dividend, divisor);
        return truncated.remainder().signum() * divisor.signum() < 0
                ? new DivMod<>(
                        truncated.quotient().subtract(Int.ONE),
                        truncated.remainder().add(divisor))
                : truncated;
    }

    /** Divides {@code numerator * 10^places} by a positive denominator. Negative places scale the denominator. */
    static DivMod<Int, Int> divModScaled(Int numerator, Int denominator, int places) {
        Int power = Int.powerOfTen(Math.abs(places));
        return places < 0
                ? numerator.divMod(denominator.multiply(power))
                : numerator.multiply(power).divMod(denominator);
    }

    static Int modPow(Int base, Int exponent, Int modulus) {
        Int size = sizeOf(modulus);
        if (size.isOne()) {
            return Int.ZERO;
        }
        Int residue = exponent.signum() < 0 ? modInverse(base, size) : base.floorMod(size);
        return withSignOf(modulus, Powers.modPow(residue.magnitude(), exponent.magnitude(), size.magnitude()));
    }

    static Int modInverse(Int value, Int modulus) {
        Int size = sizeOf(modulus);
        if (size.isOne()) {
            return Int.ZERO;
        }
        Int residue = value.floorMod(size);
        long[] inverse = residue.isZero() ? null : Gcd.inverse(residue.magnitude(), size.magnitude());
        if (inverse == null) {
            throw new DomainException(
                    Excerpt.of(value) + " has no inverse modulo " + Excerpt.of(size) + ": they share a factor");
        }
        return withSignOf(modulus, inverse);
    }

    private static Int sizeOf(Int modulus) {
        if (modulus.isZero()) {
            throw new DomainException("the modulus must not be zero");
        }
        return modulus.abs();
    }

    private static Int withSignOf(Int modulus, long[] residue) {
        return Int.ofMagnitude(1, residue).floorMod(modulus);
    }

    static Optional<Int> exactRoot(Int value, int n) {
        requireDegree(n);
        long[] root = value.signum() < 0 && n % 2 == 0 ? null : Roots.exact(value.magnitude(), n);
        return root == null ? Optional.empty() : Optional.of(Int.ofMagnitude(value.signum(), root));
    }

    static Int root(Int value, int n) {
        requireDegree(n);
        if (value.signum() < 0 && n % 2 == 0) {
            throw new DomainException("a negative integer has no root of even degree: " + Excerpt.of(value));
        }
        return Int.ofMagnitude(value.signum(), Roots.floor(value.magnitude(), n));
    }

    private static void requireDegree(int n) {
        if (n < 1) {
            throw new DomainException("the degree of a root must be positive, not " + n);
        }
    }

    static boolean isProbablePrime(Int value) {
        if (value.signum() < 0) {
            return false;
        } else if (value.bitLength() > MAX_TESTED_BITS && !Primes.hasSmallFactor(value.magnitude())) {
            throw new LimitException("the integer is past the limit of 200,000 bits for a primality test");
        }
        return Primes.isProbable(value.magnitude());
    }

    static Int nextProbablePrime(Int value) {
        if (value.signum() < 0) {
            return Int.TWO;
        } else if (value.bitLength() > MAX_SEARCHED_BITS) {
            throw new LimitException("the integer is past the limit of 20,000 bits for finding the next prime");
        }
        return Int.ofMagnitude(1, Primes.next(value.magnitude()));
    }

    static Int random(Int bound, RandomGenerator source) {
        if (bound.signum() <= 0) {
            throw new DomainException("the bound of a random integer must be positive, not " + Excerpt.of(bound));
        }
        // Each draw is below the bound more often than not.
        long bits = bound.subtract(1).bitLength();
        while (true) {
            long[] limbs = new long[Limbs.count(bits)];
            Arrays.setAll(limbs, i -> source.nextLong() & Limbs.MASK);
            long[] draw = Naturals.lowBits(Naturals.trim(limbs), bits);
            if (Naturals.compare(draw, bound.magnitude()) < 0) {
                return Int.ofMagnitude(1, draw);
            }
        }
    }

    static Int fromByteArray(byte[] bytes) {
        if (bytes.length == 0) {
            throw new DomainException("an integer needs at least one byte");
        }
        Limits.checkBits((long) Byte.SIZE * bytes.length - 1);
        return Int.of(new BigInteger(bytes));
    }

    static Int permutations(Int n, Int k) {
        if (!canChoose(n, k)) {
            return Int.ZERO;
        }
        Limits.checkBits(Combinatorics.permutationsBits(n.magnitude(), k.magnitude()));
        return Int.ofMagnitude(1, Combinatorics.permutations(n.magnitude(), k.magnitude()));
    }

    static Int binomial(Int n, Int k) {
        if (!canChoose(n, k)) {
            return Int.ZERO;
        }
        Limits.checkBits(Combinatorics.binomialBits(n.magnitude(), k.magnitude()));
        return Int.ofMagnitude(1, Combinatorics.binomial(n.magnitude(), k.magnitude()));
    }

    private static boolean canChoose(Int n, Int k) {
        if (n.signum() < 0) {
            throw new DomainException("n must not be negative, but is " + Excerpt.of(n));
        }
        if (k.signum() < 0) {
            throw new DomainException("k must not be negative, but is " + Excerpt.of(k));
        }
        return k.compareTo(n) <= 0;
    }
}
