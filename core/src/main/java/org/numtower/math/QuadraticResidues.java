package org.numtower.math;

import static org.numtower.math.Integers.TOWER;

import java.util.Optional;
import org.numtower.DomainException;
import org.numtower.Int;
import org.numtower.kernel.gcd.Jacobi;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Which integers are squares modulo another, and their roots. */
final class QuadraticResidues {
    private static final int MAX_JACOBI_BITS = 20_000_000;
    private static final int MAX_PRIME_BITS = 20_000;

    private QuadraticResidues() {}

    static int jacobi(Int a, Int n) {
        if (n.signum() <= 0 || !n.testBit(0)) {
            throw new DomainException(
                    "the modulus of a Jacobi symbol must be odd and positive, not " + TOWER.excerpt(n));
        }
        Integers.checkBits(n, MAX_JACOBI_BITS, "the modulus of a Jacobi symbol");
        Int residue = Integers.floorMod(a, n);
        Metering.charge(2 * Steps.gcd(Integers.words(n)));
        return Jacobi.of(TOWER.magnitude(residue), TOWER.magnitude(n));
    }

    static Optional<Int> squareRoot(Int a, Int p) {
        Integers.checkBits(p, MAX_PRIME_BITS, "the modulus of a square root");
        if (!Integers.isPrime(p)) {
            throw notPrime(p);
        }
        Int residue = Integers.floorMod(a, p);
        if (residue.bitLength() <= 1) {
            return Optional.of(residue);
        } else if (jacobi(residue, p) < 0) {
            return Optional.empty();
        }
        Metering.charge(2 * Steps.modularPower(p.bitLength(), Integers.words(p)));
        Int root = p.testBit(1) ? residue.modPow(p.add(1).shiftRight(2), p) : rootByLucas(residue, p);
        if (!root.multiply(root).floorMod(p).equals(residue)) {
            throw notPrime(p);
        }
        return Optional.of(root.min(p.subtract(root)));
    }

    private static DomainException notPrime(Int modulus) {
        return new DomainException("the modulus of a square root must be prime, not " + TOWER.excerpt(modulus));
    }

    // Müller's form of Cipolla's method, for p = 1 (mod 4). Its time does not depend on how often 2 divides p - 1, as
    // that of Tonelli and Shanks does. Take a t for which a t^2 - 4 is no square, and the Lucas sequence V(0) = 2,
    // V(1) = a t^2 - 2. Then V((p - 1) / 4) is a root of a t^2.
    private static Int rootByLucas(Int a, Int p) {
        long t = 1;
        while (jacobi(a.multiply(t * t).subtract(4), p) >= 0) {
            t++;
        }
        Int first = a.multiply(t * t).subtract(2).floorMod(p);
        Int index = p.shiftRight(2);
        Int v = Int.TWO;
        Int next = first;
        for (int bit = index.bitLength() - 1; bit >= 0; bit--) {
            Cancellation.check();
            Int between = v.multiply(next).subtract(first).floorMod(p);
            Int half = index.testBit(bit) ? next : v;
            Int doubled = half.multiply(half).subtract(2).floorMod(p);
            v = index.testBit(bit) ? between : doubled;
            next = index.testBit(bit) ? doubled : between;
        }
        return v.multiply(Int.of(t).modInverse(p)).floorMod(p);
    }
}
