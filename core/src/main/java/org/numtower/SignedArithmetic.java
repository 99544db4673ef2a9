package org.numtower;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;

/** Puts signs on the kernel's arithmetic, for integers of which at least one is longer than a word. */
final class SignedArithmetic {
    private SignedArithmetic() {}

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
}
