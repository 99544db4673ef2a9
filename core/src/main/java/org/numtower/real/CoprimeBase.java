package org.numtower.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.numtower.DivMod;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;

/**
 * Writes integers as products of powers of pairwise coprime ones. For roots and logarithms these serve as well as
 * primes, and finding them takes only gcds.
 *
 * <p>A new integer may show that an element has a proper factor. The element is then split, and what was written in
 * terms of it is still true but no longer unique, until it is written again.
 */
final class CoprimeBase {
    private static final int SMALL_BITS = 10;
    private static final int[] SMALL_PRIMES = smallPrimes();
    private static final int MAX_BITS_FACTORED = 1 << 22;

    /** The elements with no small factor. Those below the square of the small primes' bound are prime. */
    private final Set<Int> primes = new LinkedHashSet<>();

    private final Set<Int> others = new LinkedHashSet<>();

    private double workLeft = Effort.FOR_A_QUESTION;
    private boolean hasSplit;
    private boolean hasGivenUp;

    /** Tells whether an element is known to be no perfect power: a longer one might be one of a degree not tried. */
    static boolean isNoPower(Int element) {
        return element.bitLength() <= SMALL_BITS << SMALL_BITS;
    }

    /** Tells whether all of the factors given out since {@link #startAgain} are pairwise coprime. */
    boolean isCoprime() {
        return !hasSplit && !hasGivenUp;
    }

    /** Tells whether writing the same integers again would give better factors, and gets ready for that. */
    boolean startAgain() {
        boolean isWorthIt = hasSplit && !hasGivenUp;
        hasSplit = false;
        return isWorthIt;
    }

    /** Returns the exponent of each factor of a positive integer. */
    Map<Int, Long> factor(Int n) {
        Map<Int, Long> factors = new LinkedHashMap<>();
        if (n.bitLength() > MAX_BITS_FACTORED) {
            hasGivenUp = true;
            return Map.of(n, 1L);
        }
        Metering.charge(2000 + 8 * Effort.product(n.bitLength()));
        Int rest = n;
        int word = saturated(n);
        for (int prime : SMALL_PRIMES) {
            if (word < prime * prime) {
                break;
            } else if (word < Integer.MAX_VALUE
                    ? word % prime == 0
                    : rest.floorMod(prime).isZero()) {
                rest = remove(rest, Int.of(prime), 1, factors);
                word = saturated(rest);
            }
        }
        factorLarge(rest, 1, factors);
        return factors;
    }

    /** Adds the factors of {@code n^power}, where {@code n} is 1, or prime, or has no small factor. */
    private void factorLarge(Int n, long power, Map<Int, Long> factors) {
        Int rest = n;
        while (rest.bitLength() > SMALL_BITS && !primes.contains(rest) && !others.contains(rest)) {
            Optional<Int> relative = relativeOf(rest);
            if (relative.isEmpty()) {
                admit(rest, power, factors);
                return;
            }
            Int element = relative.get();
            Int common = element.gcd(rest);
            if (common.equals(element)) {
                rest = remove(rest, element, power, factors);
            } else {
                hasSplit = true;
                others.remove(element);
                Map<Int, Long> unused = new LinkedHashMap<>();
                factorLarge(common, 1, unused);
                factorLarge(remove(element, common, 1, unused), 1, unused);
            }
        }
        if (!rest.equals(Int.ONE)) {
            factors.merge(rest, power, Long::sum);
        }
    }

    /** Returns an element that shares a factor with {@code n}. */
    private Optional<Int> relativeOf(Int n) {
        for (Set<Int> elements : isPrime(n) ? List.of(others) : List.of(others, primes)) {
            for (Int element : elements) {
                double cost = Effort.gcd(Math.min(n.bitLength(), element.bitLength()))
                        + (Math.max(n.bitLength(), element.bitLength()) >> 4);
                if (cost > workLeft) {
                    hasGivenUp = true;
                    return Optional.empty();
                }
                workLeft -= cost;
                Metering.charge(cost);
                if (!element.gcd(n).equals(Int.ONE)) {
                    return Optional.of(element);
                }
            }
        }
        return Optional.empty();
    }

    /** Makes an element of an integer that is coprime to all of them, or of its root if it is a power. */
    private void admit(Int n, long power, Map<Int, Long> factors) {
        for (int degree : SMALL_PRIMES) {
            if (degree * SMALL_BITS >= n.bitLength()) {
                break;
            }
            Optional<Int> root = n.exactRoot(degree);
            if (root.isPresent()) {
                admit(root.get(), power * degree, factors);
                return;
            }
        }
        (isPrime(n) ? primes : others).add(n);
        factors.merge(n, power, Long::sum);
    }

    private static int saturated(Int n) {
        return n.bitLength() < Integer.SIZE ? n.intValue() : Integer.MAX_VALUE;
    }

    private static boolean isPrime(Int withNoSmallFactor) {
        return withNoSmallFactor.bitLength() <= 2 * SMALL_BITS;
    }

    /** Divides out every factor {@code divisor}, and counts each {@code power} times. */
    private static Int remove(Int n, Int divisor, long power, Map<Int, Long> factors) {
        // Dividing by the squares, upwards and then downwards, takes two steps for each bit of the count.
        List<Int> squares = new ArrayList<>(List.of(divisor));
        Int rest = n;
        long count = 0;
        boolean isRising = true;
        for (int level = 0; level >= 0; level += isRising ? 1 : -1) {
            if (level == squares.size()) {
                squares.add(squares.get(level - 1).pow(2));
            }
            DivMod<Int, Int> division = rest.divMod(squares.get(level));
            if (division.remainder().isZero()) {
                rest = division.quotient();
                count += 1L << level;
            } else {
                isRising = false;
            }
        }
        factors.merge(divisor, count * power, Long::sum);
        return rest;
    }

    private static int[] smallPrimes() {
        boolean[] isComposite = new boolean[1 << SMALL_BITS];
        int[] primes = new int[isComposite.length];
        int count = 0;
        for (int n = 2; n < isComposite.length; n++) {
            if (!isComposite[n]) {
                primes[count++] = n;
                for (int multiple = n * n; multiple < isComposite.length; multiple += n) {
                    isComposite[multiple] = true;
                }
            }
        }
        return Arrays.copyOf(primes, count);
    }
}
