package org.numtower.math;

import static org.numtower.math.Integers.TOWER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.numtower.DivMod;
import org.numtower.DomainException;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.factor.Divisors;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.Primes;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Takes the small primes out of an integer, and then splits what is left until each part is prime. */
final class Factorization {
    private static final int MAX_BITS = 500_000;
    private static final int MAX_PART_BITS = 20_000;

    /** Trial division reaches the square of the length in bits, within these bounds: the other methods cost as much. */
    private static final int MIN_TRIAL_BOUND = 1 << 10;

    private static final int MAX_TRIAL_BOUND = 1 << 20;

    private final SortedMap<Int, Integer> factors = new TreeMap<>();
    private final int trialBound;
    private final BitSet oddPrimes;

    /** A power that is still to be factored. */
    private record Part(Int base, int exponent) {}

    private Factorization(long bits) {
        trialBound = (int) Math.max(MIN_TRIAL_BOUND, Math.min(bits * bits / 4, MAX_TRIAL_BOUND));
        Metering.charge(2.0 * trialBound);
        oddPrimes = Primes.odd(trialBound);
    }

    static SortedMap<Int, Integer> of(Int n) {
        if (n.signum() <= 0) {
            throw new DomainException("only a positive integer has prime factors, not " + TOWER.excerpt(n));
        }
        Integers.checkBits(n, MAX_BITS, "the integer to factor");
        int twos = n.lowestSetBit();
        Int odd = n.shiftRight(twos);
        Factorization factorization = new Factorization(odd.bitLength());
        if (twos > 0) {
            factorization.factors.put(Int.TWO, twos);
        }
        factorization.split(factorization.divideByTrial(odd));
        return factorization.factors;
    }

    /** Returns what is left of an odd integer without its small primes. One remainder tries as many as fit a limb. */
    private Int divideByTrial(Int odd) {
        Int rest = odd;
        for (int i = oddPrimes.nextSetBit(0); i >= 0 && !rest.equals(Int.ONE); ) {
            int first = i;
            long product = 1;
            for (;
                    i >= 0 && Words.bitLength(product) + Words.bitLength(2L * i + 1) <= Limbs.BITS;
                    i = oddPrimes.nextSetBit(i + 1)) {
                product *= 2L * i + 1;
            }
            Metering.charge(Steps.ITEM + 2 * Integers.words(rest));
            long remainder = Division.remainder(TOWER.magnitude(rest), product);
            for (int k = first; k != i; k = oddPrimes.nextSetBit(k + 1)) {
                if (remainder % (2L * k + 1) == 0) {
                    rest = divideOut(rest, Int.of(2L * k + 1), 1);
                }
            }
        }
        return rest;
    }

    private void split(Int rough) {
        Deque<Part> parts = new ArrayDeque<>(List.of(new Part(rough, 1)));
        while (!parts.isEmpty()) {
            Part part = asHighestPower(parts.pop());
            Int base = part.base;
            if (base.equals(Int.ONE)) {
                continue;
            }
            Integers.checkBits(base, MAX_PART_BITS, "what is left to factor without the small primes");
            if (base.compareTo(Int.of((long) trialBound * trialBound)) < 0 || Integers.isPrime(base)) {
                factors.merge(base, part.exponent, Integer::sum);
                for (int left = parts.size(); left > 0; left--) {
                    Part other = parts.pop();
                    parts.add(new Part(divideOut(other.base, base, other.exponent), other.exponent));
                }
            } else {
                Int divisor = findDivisor(base);
                parts.push(new Part(TOWER.divideExact(base, divisor), part.exponent));
                parts.push(new Part(divisor, part.exponent));
            }
        }
    }

    private static Int findDivisor(Int composite) {
        long[] divisor = Divisors.find(TOWER.magnitude(composite));
        if (divisor == null) {
            throw new LimitException("no factor of the composite " + TOWER.excerpt(composite)
                    + " was found within the limit of the search, which is about 40 digits");
        }
        return TOWER.integer(1, divisor);
    }

    /** Takes every root that a part has. A root is above the trial bound, which leaves few degrees to try. */
    private Part asHighestPower(Part part) {
        Int base = part.base;
        int exponent = part.exponent;
        int degree = 2;
        while (degree <= base.bitLength() / (Words.bitLength(trialBound) - 1)) {
            Metering.charge(Steps.CALL + Steps.WORD * Integers.words(base));
            Optional<Int> root = base.exactRoot(degree);
            if (root.isPresent()) {
                Metering.charge(Steps.division(Integers.words(base)));
                base = root.get();
                exponent *= degree;
            } else {
                degree = 2 * oddPrimes.nextSetBit((degree + 1) / 2) + 1;
            }
        }
        return new Part(base, exponent);
    }

    /** Returns a value without a prime, and counts what was taken so many times. It divides by the prime's squares. */
    private Int divideOut(Int value, Int prime, int weight) {
        List<Int> powers = new ArrayList<>(List.of(prime));
        Int rest = value;
        boolean isRising = true;
        for (int level = 0; level >= 0; level += isRising ? 1 : -1) {
            if (level == powers.size()) {
                powers.add(powers.get(level - 1).pow(2));
            }
            Integers.chargeDivision(rest, powers.get(level));
            DivMod<Int, Int> division = rest.divMod(powers.get(level));
            if (division.remainder().isZero()) {
                rest = division.quotient();
                factors.merge(prime, weight << level, Integer::sum);
            } else {
                isRising = false;
            }
        }
        return rest;
    }
}
