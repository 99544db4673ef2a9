package org.numtower;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.numtower.kernel.gcd.QuotientRun;
import org.numtower.kernel.gcd.Quotients;

/**
 * Euclid's algorithm on {@code a >= 0} and {@code b > 0}, with the convergents of a/b. It can be stepped one quotient
 * at a time, or run far ahead at the speed of the kernel's gcd.
 */
final class FractionExpansion {
    private Int previousRemainder;
    private Int remainder;
    private Int previousNumerator = Int.ZERO;
    private Int previousDenominator = Int.ONE;
    private Int numerator = Int.ONE;
    private Int denominator = Int.ZERO;
    private long count;

    FractionExpansion(Int a, Int b) {
        previousRemainder = a;
        remainder = b;
    }

    /** Returns all the quotients, found only a little ahead of their use and with no convergents kept. */
    static Iterator<Int> quotients(Int a, Int b) {
        return new LazyQuotients(a, b);
    }

    boolean hasNext() {
        return !remainder.isZero();
    }

    /** Takes one quotient by a full division, and returns it. */
    Int next() {
        DivMod<Int, Int> step = previousRemainder.divMod(remainder);
        Int quotient = step.quotient();
        Int nextNumerator = numerator.multiply(quotient).add(previousNumerator);
        Int nextDenominator = denominator.multiply(quotient).add(previousDenominator);
        previousRemainder = remainder;
        previousNumerator = numerator;
        previousDenominator = denominator;
        remainder = step.remainder();
        numerator = nextNumerator;
        denominator = nextDenominator;
        count++;
        return quotient;
    }

    /** Takes quotients while the remainder stays at least 2^bits. It may stop short, by a word's worth at most. */
    void skipWhileRemainderExceeds(long bits) {
        if (remainder.isSmall() || previousRemainder.isZero()) {
            return;
        }
        QuotientRun.WithConvergents skipped =
                QuotientRun.withConvergents(previousRemainder.magnitude(), remainder.magnitude(), Math.max(0, bits));
        previousRemainder = positive(skipped.run().dividend());
        remainder = positive(skipped.run().divisor());
        count += skipped.run().quotients().size();
        Int nextNumerator = combine(numerator, skipped.p(), previousNumerator, skipped.q());
        Int nextDenominator = combine(denominator, skipped.p(), previousDenominator, skipped.q());
        previousNumerator = combine(numerator, skipped.previousP(), previousNumerator, skipped.previousQ());
        previousDenominator = combine(denominator, skipped.previousP(), previousDenominator, skipped.previousQ());
        numerator = nextNumerator;
        denominator = nextDenominator;
    }

    /** Returns the remainder before the latest, which is a at first. */
    Int previousRemainder() {
        return previousRemainder;
    }

    /** Returns the latest remainder, which is b at first. */
    Int remainder() {
        return remainder;
    }

    /** Returns the numerator of the latest convergent, which is 1/0 at first. */
    Int numerator() {
        return numerator;
    }

    Int denominator() {
        return denominator;
    }

    /** Returns the numerator of the convergent before the latest, which is 0/1 at first. */
    Int previousNumerator() {
        return previousNumerator;
    }

    Int previousDenominator() {
        return previousDenominator;
    }

    /** Returns the number of quotients taken. */
    long count() {
        return count;
    }

    private static Int combine(Int latest, long[] p, Int previous, long[] q) {
        return latest.multiply(positive(p)).add(previous.multiply(positive(q)));
    }

    private static Int positive(long[] magnitude) {
        return Int.ofMagnitude(1, magnitude);
    }

    /** Finds quotients in runs that grow fourfold, so that a few cost linear time and all cost about one gcd. */
    private static final class LazyQuotients implements Iterator<Int> {
        private final Queue<Int> ready = new ArrayDeque<>();
        private Int dividend;
        private Int divisor;
        private long runBits = Long.SIZE;

        LazyQuotients(Int a, Int b) {
            dividend = a;
            divisor = b;
        }

        @Override
        public boolean hasNext() {
            return !ready.isEmpty() || !divisor.isZero();
        }

        @Override
        public Int next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (ready.isEmpty()) {
                // The division passes the quotient that stopped the last run, however large it is.
                DivMod<Int, Int> step = dividend.divMod(divisor);
                ready.add(step.quotient());
                dividend = divisor;
                divisor = step.remainder();
                if (!divisor.isSmall()) {
                    takeRun();
                }
            }
            return ready.remove();
        }

        private void takeRun() {
            long floor = Math.max(0, divisor.bitLength() - runBits);
            QuotientRun run = QuotientRun.of(dividend.magnitude(), divisor.magnitude(), floor);
            Quotients found = run.quotients();
            for (int i = 0; i < found.size(); i++) {
                ready.add(found.isWord(i) ? Int.of(found.word(i)) : positive(found.natural(i)));
            }
            dividend = positive(run.dividend());
            divisor = positive(run.divisor());
            runBits = Math.min(4 * runBits, Limits.MAX_BITS);
        }
    }
}
