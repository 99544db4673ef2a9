package org.numtower;

import java.util.Optional;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Combinatorics;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.powers.Roots;

/** Puts Python's signs, errors and limits on the kernel's arithmetic, wherever {@link Int} has no one-word path. */
final class IntArithmetic {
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
        return Int.ofMagnitude(a.signum() * b.signum(), Multiplication.multiply(a.magnitude(), b.magnitude()));
    }

    private static Int multiply(Int large, long word) {
        if (word == 1) {
            return large;
        }
        long[] product = Multiplication.multiply(large.magnitude(), Math.abs(word));
        return Int.ofMagnitude(large.signum() * Long.signum(word), product);
    }

    /** Divides, rounding down, by a divisor that is not zero. */
    static DivMod<Int, Int> divMod(Int dividend, Int divisor) {
        Division.Result result = Division.divide(dividend.magnitude(), divisor.magnitude());
        int sign = dividend.signum() * divisor.signum();
        Int quotient = Int.ofMagnitude(sign, result.quotient());
        Int remainder = Int.ofMagnitude(dividend.signum(), result.remainder());
        return sign < 0 && !remainder.isZero()
                ? new DivMod<>(quotient.subtract(Int.ONE), remainder.add(divisor))
                : new DivMod<>(quotient, remainder);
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
        if (n < 1) {
            throw new DomainException("the degree of a root must be positive, not " + n);
        }
        long[] root = value.signum() < 0 && n % 2 == 0 ? null : Roots.exact(value.magnitude(), n);
        return root == null ? Optional.empty() : Optional.of(Int.ofMagnitude(value.signum(), root));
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
