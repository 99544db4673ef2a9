package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContinuedFractionTest {
    private final Random random = new Random(14);

    @Test
    void termsAreTheQuotientsOfPlainDivisionAndGiveTheValueBack() {
        List<Ratio> values = new ArrayList<>(TowerOperands.FRACTIONS);
        values.addAll(TowerOperands.allFractions(3, 9));
        for (int bits = 8; bits < 20_000; bits += bits / 2) {
            values.add(new Ratio(TowerOperands.integer(random, bits), TowerOperands.positive(random, bits)));
        }
        for (Ratio x : values) {
            List<Int> terms = ContinuedFraction.terms(x.toFraction()).toList();
            assertEquals(naiveTerms(x), terms, describe(x));
            assertFraction(x, ContinuedFraction.evaluate(terms), x);
        }
    }

    @Test
    void longRunsOfOnesAndHugeTermsSurviveARoundTrip() {
        List<Int> terms = new ArrayList<>(List.of(Int.of(-4)));
        for (int bits : new int[] {59, 64, 130, 50_000, 3000}) {
            terms.addAll(Collections.nCopies(10_000, Int.ONE));
            terms.add(Int.of(TowerOperands.positive(random, bits)));
        }
        assertEquals(
                terms,
                ContinuedFraction.terms(ContinuedFraction.evaluate(terms)).toList());
    }

    @Test
    void convergentsAreTheValuesOfEachBeginning() {
        for (Ratio x : TowerOperands.FRACTIONS) {
            List<Ratio> terms = naiveTerms(x).stream()
                    .map(term -> Ratio.of(term.toBigInteger()))
                    .toList();
            List<Fraction> convergents =
                    ContinuedFraction.convergents(x.toFraction()).toList();
            assertEquals(terms.size(), convergents.size(), describe(x));
            for (int i = 0; i < terms.size(); i++) {
                assertFraction(naiveValue(terms.subList(0, i + 1)), convergents.get(i), x, i);
            }
        }
    }

    @Test
    void theFirstConvergentsOfALongValueComeWithoutTheRest() {
        // All the convergents of this value would not fit in memory.
        Int scale = Int.ONE.shiftLeft(400_000);
        Fraction rootOfTwo = Fraction.ofCoprime(scale.shiftLeft(400_001).isqrt().or(Int.ONE), scale);
        assertEquals(
                "[1, 3/2, 7/5, 17/12]",
                ContinuedFraction.convergents(rootOfTwo).limit(4).toList().toString());
    }

    @Test
    void evaluatesIrregularTermsAsNestedDivisionDoes() {
        for (int i = 0; i < 2000; i++) {
            List<Ratio> terms = Stream.generate(() -> Ratio.of(random.nextInt(-2, 5), random.nextInt(5) == 0 ? 2 : 1))
                    .limit(random.nextInt(1, 7))
                    .toList();
            List<Fraction> fractions = terms.stream().map(Ratio::toFraction).toList();
            if (hasZeroDenominator(terms)) {
                assertRefused(DivisionByZeroException.class, "zero", () -> ContinuedFraction.evaluate(fractions));
            } else {
                assertFraction(naiveValue(terms), ContinuedFraction.evaluate(fractions), terms);
            }
        }
    }

    @Test
    void refusesAnEmptyListOfTerms() {
        assertRefused(DomainException.class, "at least one term", () -> ContinuedFraction.evaluate(List.of()));
    }

    private static List<Int> naiveTerms(Ratio x) {
        List<Int> terms = new ArrayList<>();
        BigInteger a = x.n();
        BigInteger b = x.d();
        while (b.signum() != 0) {
            BigInteger rest = a.mod(b);
            terms.add(Int.of(a.subtract(rest).divide(b)));
            a = b;
            b = rest;
        }
        return terms;
    }

    private static Ratio naiveValue(List<Ratio> terms) {
        return terms.size() == 1
                ? terms.get(0)
                : terms.get(0).add(naiveValue(terms.subList(1, terms.size())).reciprocal());
    }

    private static boolean hasZeroDenominator(List<Ratio> terms) {
        for (int start = terms.size() - 1; start > 0; start--) {
            if (naiveValue(terms.subList(start, terms.size())).signum() == 0) {
                return true;
            }
        }
        return false;
    }

    @Test
    void anyTermsGiveWhatDividingFromTheInsideOutDoes() {
        Random random = new Random(11);
        for (int trial = 0; trial < 3000; trial++) {
            int denominators = 1 + trial % 3;
            List<Fraction> terms = Stream.generate(
                            () -> Fraction.of(random.nextInt(9) - 4, 1 + random.nextInt(denominators)))
                    .limit(1 + random.nextInt(trial % 10 == 0 ? 200 : 8))
                    .toList();
            int index = terms.size() - 1;
            Fraction tail = terms.get(index);
            while (index > 0 && !tail.isZero()) {
                tail = terms.get(--index).add(tail.reciprocal());
            }
            if (index > 0) {
                assertThrows(DivisionByZeroException.class, () -> ContinuedFraction.evaluate(terms), terms::toString);
            } else {
                assertEquals(tail, ContinuedFraction.evaluate(terms), terms::toString);
            }
        }
    }

    @Test
    void aLongRunMayEndInAnIrregularTerm() {
        List<Fraction> ones = Collections.nCopies(200_000, Fraction.ONE);
        assertEquals(evaluate(ones, Fraction.ONE, Fraction.of(-2)), evaluate(ones, Fraction.of(1, 2)));
    }

    private static Fraction evaluate(List<Fraction> run, Fraction... last) {
        return ContinuedFraction.evaluate(
                Stream.concat(run.stream(), Stream.of(last)).toList());
    }
}
