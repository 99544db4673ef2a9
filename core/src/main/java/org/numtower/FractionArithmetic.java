package org.numtower;

import java.util.Optional;
import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.multiply.WordCombination;

/**
 * Arithmetic on fractions a/b and c/d in lowest terms, of any size. Common factors are cancelled before anything is
 * multiplied (Knuth, 4.5.1), so the gcds are of the short terms and not of their products. Where a term is a word,
 * {@link Int} makes each step with it a single pass over the other operand.
 */
final class FractionArithmetic {
    /** Two products of leading limbs that differ by this share are in the same order as the true products. */
    private static final double DECISIVE_SHARE = 0x1p-48;

    private FractionArithmetic() {}

    // With g = gcd(b, d), a/b + c/d = t / (b/g * d), where t = a * (d/g) + c * (b/g).
    // t is coprime to b/g and to d/g, so only gcd(t, g) is left to cancel.
    static Fraction add(Int a, Int b, Int c, Int d) {
        if (b.equals(d)) {
            return Fraction.of(a.add(c), b);
        }
        if (isLimb(c) && isLimb(d)) {
            return addShort(a, b, c, d);
        }
        if (isLimb(a) && isLimb(b)) {
            return addShort(c, d, a, b);
        }
        Int g = b.gcd(d);
        Int bPart = b.divideExact(g);
        Int dPart = d.divideExact(g);
        Int t = a.multiply(dPart).add(c.multiply(bPart));
        Int common = t.gcd(g);
        if (common.isOne()) {
            // Multiplying the longer denominator costs nothing where the shorter divides it.
            return Fraction.ofCoprime(t, b.compareTo(d) > 0 ? b.multiply(dPart) : d.multiply(bPart));
        }
        return Fraction.ofCoprime(t.divideExact(common), bPart.multiply(d.divideExact(common)));
    }

    // The same where c and d are limbs, as in a running sum.
    private static Fraction addShort(Int a, Int b, Int c, Int d) {
        int sign = a.signum() == c.signum() ? a.signum() : compare(a, b, c.negate(), d);
        long g = Gcd.of(b.magnitude(), d.longValue());
        long dPart = g == d.longValue() ? 1 : d.longValue() / g;
        long p = dPart * a.signum() * sign;
        long q = c.longValue() * sign;
        if (p == 1) {
            long[] t = ExactDivision.addQuotient(a.magnitude(), b.magnitude(), g, q);
            Int common = Int.of(Gcd.of(t, g));
            return Fraction.ofCoprime(Int.ofMagnitude(sign, t).divideExact(common), b.divideExact(common));
        }
        Int bPart = b.divideExact(Int.of(g));
        long[] t = WordCombination.of(a.magnitude(), p, bPart.magnitude(), q);
        Int common = Int.of(Gcd.of(t, g));
        return Fraction.ofCoprime(Int.ofMagnitude(sign, t).divideExact(common), bPart.multiply(d.divideExact(common)));
    }

    private static boolean isLimb(Int value) {
        return value.isSmall() && Math.abs(value.longValue()) <= Limbs.MASK;
    }

    // A factor of the product's numerator and denominator is in a and d, or in c and b.
    static Fraction multiply(Int a, Int b, Int c, Int d) {
        if (b.equals(d)) {
            // Both numerators are coprime to the one denominator. Equal operands make squares.
            return Fraction.ofCoprime(a.multiply(c), b.multiply(b));
        }
        Int first = a.gcd(d);
        Int second = c.gcd(b);
        return Fraction.ofCoprime(
                a.divideExact(first).multiply(c.divideExact(second)),
                b.divideExact(second).multiply(d.divideExact(first)));
    }

    // Over the denominator b/g * d, the remainder's numerator t is that of a * (d/g) by c * (b/g). It is coprime to
    // b/g,
    // so only gcd(t, d) is left to cancel. Where d is a word, that is cheaper than multiplying the quotient back.
    static DivMod<Int, Fraction> divMod(Int a, Int b, Int c, Int d) {
        Int g = b.gcd(d);
        Int bPart = b.divideExact(g);
        DivMod<Int, Int> division = a.multiply(d.divideExact(g)).divMod(c.multiply(bPart));
        Int common = division.remainder().gcd(d);
        Fraction remainder =
                Fraction.ofCoprime(division.remainder().divideExact(common), bPart.multiply(d.divideExact(common)));
        return new DivMod<>(division.quotient(), remainder);
    }

    /** Raises to a power from 0 to 2^31. Powers of coprime terms are coprime. */
    static Fraction pow(Fraction base, long exponent) {
        // Both checks come before either power. The largest exponent passes them only for 0, 1 and -1.
        Limits.checkPower(base.numerator(), exponent);
        Limits.checkPower(base.denominator(), exponent);
        int power = exponent > Integer.MAX_VALUE ? 2 : (int) exponent;
        return Fraction.ofCoprime(
                base.numerator().pow(power), base.denominator().pow(power));
    }

    /** A fraction in lowest terms is a power only if both of its terms are. */
    static Optional<Fraction> exactRoot(Fraction value, int n) {
        return value.numerator()
                .exactRoot(n)
                .flatMap(top -> value.denominator().exactRoot(n).map(bottom -> Fraction.ofCoprime(top, bottom)));
    }

    /**
     * Returns {@code base ** exponent} where that is rational. It never is for a negative base and an exponent that is
     * not whole, since the principal value is then complex.
     */
    static Optional<Fraction> exactPow(Fraction base, Fraction exponent) {
        if (base.signum() < 0 && !exponent.isInteger()) {
            return Optional.empty();
        }
        // No term has as many bits as the largest int, so at that degree, as at any higher, only 0 and 1 have roots.
        Int degree = exponent.denominator();
        int n = degree.bitLength() < Integer.SIZE ? degree.intValue() : Integer.MAX_VALUE;
        return exactRoot(base, n).map(root -> (Fraction) root.pow(exponent.numerator()));
    }

    /** Compares a/b with c/d by signs, then by leading limbs, and only for near neighbours by the cross products. */
    static int compare(Int a, Int b, Int c, Int d) {
        int sign = a.signum();
        if (sign != c.signum() || sign == 0) {
            return Integer.compare(sign, c.signum());
        }
        int gap = length(a) - length(b) - length(c) + length(d);
        // The leading limbs alone make a ratio within 2^126 of 1.
        if (Math.abs(gap) > 2) {
            return Integer.signum(gap) * sign;
        }
        double left = leading(a)
                * leading(d)
                * Double.longBitsToDouble((long) (Double.MAX_EXPONENT + gap * Limbs.BITS) << 52);
        double right = leading(b) * leading(c);
        if (Math.abs(left - right) > DECISIVE_SHARE * right) {
            return ((int) (Double.doubleToRawLongBits(left - right) >> 63) | 1) * sign;
        }
        if (b.equals(d)) {
            return a.compareTo(c);
        }
        return sign
                * Naturals.compare(
                        Multiplication.multiply(a.magnitude(), d.magnitude()),
                        Multiplication.multiply(c.magnitude(), b.magnitude()));
    }

    // A magnitude is about its leading part times the limb base to this power.
    private static int length(Int value) {
        return value.isSmall() ? 0 : value.magnitude().length - 1;
    }

    private static double leading(Int value) {
        if (value.isSmall()) {
            return (double) Math.abs(value.longValue());
        }
        long[] limbs = value.magnitude();
        return (double) limbs[limbs.length - 1] + (double) limbs[limbs.length - 2] / (1L << Limbs.BITS);
    }
}
