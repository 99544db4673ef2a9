package org.numtower;

import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.powers.Powers;

/** Modular powers and inverses by Python's rules: any signs are allowed, and a result takes that of the modulus. */
final class ModularArithmetic {
    private ModularArithmetic() {}

    static Int pow(Int base, Int exponent, Int modulus) {
        Int size = sizeOf(modulus);
        if (size.isOne()) {
            return Int.ZERO;
        }
        Int residue = exponent.signum() < 0 ? inverse(base, size) : base.floorMod(size);
        return withSignOf(modulus, Powers.modPow(residue.magnitude(), exponent.magnitude(), size.magnitude()));
    }

    static Int inverse(Int value, Int modulus) {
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
}
