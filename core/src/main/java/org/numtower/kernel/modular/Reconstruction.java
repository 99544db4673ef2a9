package org.numtower.kernel.modular;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.gcd.QuotientRun;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Rational reconstruction of a vector x that is known modulo a power of p: it looks for a short denominator d for which
 * every entry of d x has a short residue. The entries of a solution have much the same denominator, so after the first,
 * most take one product and no gcd.
 */
final class Reconstruction {
    /** Bits that neither term may use. They make it unlikely that too few digits pass for a fraction. */
    static final int MARGIN_BITS = 24;

    private final double[][] digits;
    private final int unknowns;
    private final MixedRadix radix;

    private long[] denominator = Naturals.ONE;
    private int hardest;

    /** Takes the digits in base p, lowest first. */
    Reconstruction(PrimeField field, double[][] digits) {
        this.digits = digits;
        unknowns = digits[0].length;
        int[] primes = new int[digits.length];
        Arrays.fill(primes, field.prime());
        Metering.charge(MixedRadix.price(digits.length));
        radix = new MixedRadix(primes);
    }

    /** Returns about the steps for an attempt that fails, on so many digits. */
    static double priceOfFailure(PrimeField field, int digits) {
        return Steps.gcd(Steps.words(digits * field.bits())) + 2 * MixedRadix.price(digits);
    }

    long modulusBits() {
        return Naturals.bitLength(radix.modulus());
    }

    /** Returns the integers that the digits spell. */
    IntegerVector integers() {
        Metering.charge(unknowns * MixedRadix.price(digits.length));
        IntegerVector integers = new IntegerVector(unknowns);
        for (int i = 0; i < unknowns; i++) {
            radix.join(digits, i, integers, i);
        }
        return integers;
    }

    /** Returns the common denominator of the numerators that were found. */
    long[] denominator() {
        return denominator;
    }

    /** Returns the entry at which the search failed, where the next should start so as to fail soon. */
    int hardest() {
        return hardest;
    }

    /**
     * Returns numerators that are congruent to the denominator times x, or null if no short ones are found.
     *
     * @param excessBits about how much longer than the denominator they are expected to be
     * @param first the entry to start with
     */
    @Nullable
    IntegerVector numerators(long excessBits, int first) {
        long[] modulus = radix.modulus();
        long denominatorBits = (modulusBits() - MARGIN_BITS - excessBits) / 2;
        long numeratorBits = denominatorBits + excessBits;
        hardest = first;
        if (denominatorBits <= 0) {
            return null;
        }
        Function<long[], Division.Result> byModulus = Division.repeatedlyBy(modulus, modulus.length / 2 + 1);
        IntegerVector residues = new IntegerVector(unknowns);
        Partial[] partials = new Partial[unknowns];
        for (int k = 0; k < unknowns; k++) {
            hardest = (first + k) % unknowns;
            Metering.charge(MixedRadix.price(digits.length) + 4 * Steps.product(modulus.length, denominator.length));
            radix.join(digits, hardest, residues, hardest);
            int sign = residues.signum(hardest);
            long[] residue = byModulus
                    .apply(Multiplication.multiply(residues.magnitude(hardest), denominator))
                    .remainder();
            if (Naturals.bitLength(residue) >= modulusBits() - 1) {
                sign = -sign;
                residue = Naturals.subtract(modulus, residue);
            }
            partials[k] = Naturals.bitLength(residue) <= numeratorBits
                    ? new Partial(sign, residue, Naturals.ONE)
                    : shorten(sign, residue, numeratorBits);
            if (!partials[k].isWhole()) {
                denominator = Multiplication.multiply(denominator, partials[k].factor);
                if (Naturals.bitLength(denominator) > denominatorBits) {
                    return null;
                }
            }
        }
        return overCommonDenominator(partials, first);
    }

    /** An entry's numerator, over the denominator so far, and the factor that this entry added to the denominator. */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and partials are never compared.
    private record Partial(int sign, long[] numerator, long[] factor) {
        boolean isWhole() {
            return Arrays.equals(factor, Naturals.ONE);
        }
    }

    // Euclid's algorithm on the modulus and the residue gives remainders that are congruent to multiples of the
    // residue, with alternating signs. The first that is short enough has the least multiplier (Wang's algorithm).
    private Partial shorten(int sign, long[] residue, long numeratorBits) {
        long[] modulus = radix.modulus();
        Metering.charge(Steps.gcd(modulus.length));
        QuotientRun.WithConvergents start = QuotientRun.withConvergents(modulus, residue, numeratorBits);
        long[] previous = start.run().dividend();
        long[] rest = start.run().divisor();
        long[] previousFactor = start.previousP();
        long[] factor = start.p();
        int restSign = start.run().quotients().size() % 2 == 0 ? sign : -sign;
        while (Naturals.bitLength(rest) > numeratorBits) {
            Division.Result step = Division.divide(previous, rest);
            long[] nextFactor = Naturals.add(Multiplication.multiply(step.quotient(), factor), previousFactor);
            previous = rest;
            rest = step.remainder();
            previousFactor = factor;
            factor = nextFactor;
            restSign = -restSign;
        }
        return new Partial(restSign, rest, factor);
    }

    /** Multiplies each numerator by the factors that the denominator gained after it. */
    private IntegerVector overCommonDenominator(Partial[] partials, int first) {
        IntegerVector numerators = new IntegerVector(unknowns);
        long[] later = Naturals.ONE;
        for (int k = unknowns - 1; k >= 0; k--) {
            long[] numerator = partials[k].numerator;
            if (!Arrays.equals(later, Naturals.ONE)) {
                numerator = Multiplication.multiply(numerator, later);
            }
            numerators.set((first + k) % unknowns, partials[k].sign, numerator);
            if (k > 0 && !partials[k].isWhole()) {
                later = Multiplication.multiply(later, partials[k].factor);
            }
        }
        return numerators;
    }
}
