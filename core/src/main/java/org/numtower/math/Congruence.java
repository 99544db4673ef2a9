package org.numtower.math;

import static org.numtower.math.Integers.TOWER;

import java.util.List;
import java.util.Optional;
import org.numtower.DivMod;
import org.numtower.DomainException;
import org.numtower.Int;
import org.numtower.kernel.work.BalancedFold;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** The integers that leave a residue, from 0 up, when they are divided by a positive modulus. */
record Congruence(Int residue, Int modulus) {
    /** Returns the least solution of some congruences, which are merged in a balanced tree. */
    static Optional<Int> solve(List<Int> residues, List<Int> moduli) {
        if (residues.size() != moduli.size()) {
            throw new DomainException("each residue needs one modulus, but the lists have lengths of " + residues.size()
                    + " and " + moduli.size());
        }
        BalancedFold<Optional<Congruence>> merged = new BalancedFold<>(
                Optional.of(new Congruence(Int.ZERO, Int.ONE)),
                (a, b) -> a.isPresent() && b.isPresent() ? a.get().and(b.get()) : Optional.empty(),
                congruence -> congruence.isPresent() ? congruence.get().modulus.bitLength() : 0);
        for (int i = 0; i < moduli.size(); i++) {
            Int modulus = moduli.get(i);
            if (modulus.signum() <= 0) {
                throw new DomainException("a modulus must be positive, not " + TOWER.excerpt(modulus));
            }
            merged.add(Optional.of(new Congruence(Integers.floorMod(residues.get(i), modulus), modulus)));
        }
        return merged.result().map(Congruence::residue);
    }

    // For x = r + m k to be s modulo n, g = gcd(m, n) must divide s - r. Then k is (s - r) / g over m / g, modulo n /
    // g.
    private Optional<Congruence> and(Congruence other) {
        Metering.charge(3 * Steps.ofFractions(Integers.words(modulus), Integers.words(other.modulus)));
        Int common = modulus.gcd(other.modulus);
        DivMod<Int, Int> gap = other.residue.subtract(residue).divMod(common);
        if (!gap.remainder().isZero()) {
            return Optional.empty();
        }
        Int added = TOWER.divideExact(other.modulus, common);
        Int inverse = TOWER.divideExact(modulus, common).modInverse(added);
        Int k = gap.quotient().floorMod(added).multiply(inverse).floorMod(added);
        return Optional.of(new Congruence(residue.add(modulus.multiply(k)), modulus.multiply(added)));
    }
}
