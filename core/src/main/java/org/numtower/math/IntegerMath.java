package org.numtower.math;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.numtower.DomainException;
import org.numtower.Int;
import org.numtower.Interruptible;
import org.numtower.LimitException;

/**
 * Number theory beyond what {@link Int} has itself: prime factors, quadratic residues and simultaneous congruences.
 *
 * <p><b>Prime</b> means here what it means to {@link Int#isProbablePrime}. Below 2^64 that is proved. A larger number has
 * passed the Baillie-PSW test, which no composite is known to pass.
 */
public final class IntegerMath {
    private IntegerMath() {}

    /**
     * Returns the prime factors of an integer, with their exponents: 360 gives {@code {2=3, 3=2, 5=1}}.
     *
     * <p>The time depends on the second largest prime factor. For an integer of 60 digits it is milliseconds if that has
     * 12 digits, about a second if it has 20, and minutes if it has 30. Use {@link Interruptible#call} to be able to stop.
     *
     * @param n a positive integer
     * @return a map that cannot be changed, in ascending order of the primes; empty for 1
     * @throws DomainException if the integer is not positive
     * @throws LimitException if it has more than 500,000 bits, or a part of more than 20,000 bits that is no perfect
     *     power and has no small factor, or a composite part that a search for factors of up to 40 digits does not split
     */
    public static SortedMap<Int, Integer> factor(Int n) {
        return Collections.unmodifiableSortedMap(Factorization.of(n));
    }

    /**
     * Returns the Jacobi symbol (a/n). For a prime n it is 1 if {@code a} is a square modulo n, -1 if it is none, and 0
     * if n divides it. For any other n it is the product of those for its prime factors. It costs about a gcd.
     *
     * @param a any integer
     * @param n an odd, positive integer
     * @return -1, 0 or 1
     * @throws DomainException if n is even or negative
     * @throws LimitException if n has more than 20,000,000 bits
     */
    public static int jacobi(Int a, Int n) {
        return QuadraticResidues.jacobi(a, n);
    }

    /**
     * Returns the least square root modulo a prime: modulo 7, that of 2 is 3. The other root is the prime less this one.
     *
     * @param a any integer
     * @param prime the modulus
     * @return the least x that is not negative and whose square is congruent to {@code a}, if there is one
     * @throws DomainException if the modulus is not prime
     * @throws LimitException if it has more than 20,000 bits
     */
    public static Optional<Int> sqrtMod(Int a, Int prime) {
        return QuadraticResidues.squareRoot(a, prime);
    }

    /**
     * Solves simultaneous congruences, by the Chinese remainder theorem: 2 modulo 4 and 4 modulo 6 give 10. The moduli
     * may share factors. The other solutions differ from this one by multiples of their least common multiple.
     *
     * @param residues any integers
     * @param moduli a positive integer for each
     * @return the least x that is not negative and is congruent to each residue modulo its modulus, if there is one
     * @throws DomainException if the lists differ in length, or a modulus is not positive
     */
    public static Optional<Int> crt(List<Int> residues, List<Int> moduli) {
        return Congruence.solve(List.copyOf(residues), List.copyOf(moduli));
    }
}
