package org.numtower.real;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.numtower.Fraction;
import org.numtower.Rational;

/** Exact reals that several tests use. */
final class Reals {
    private Reals() {}

    static ExactReal of(long numerator, long denominator) {
        return ExactReal.of(Fraction.of(numerator, denominator));
    }

    static ExactReal sqrt(long n) {
        return ExactReal.of(n).sqrt();
    }

    static ExactReal log(long n) {
        return ExactReal.of(n).log();
    }

    /** Returns a fraction in a form that only a formula sees through. */
    static ExactReal hidden(Rational value) {
        return sqrt(2).multiply(value).multiply(sqrt(8)).divide(4);
    }

    /** Returns a fraction in a form that only a separation bound sees through. */
    static ExactReal nested(Rational value) {
        return sqrt(2).multiply(5).add(7).cbrt().subtract(sqrt(2)).multiply(value);
    }

    /** Returns 1, in a form that nothing here sees through. */
    static ExactReal undecidableOne() {
        // It takes a relation between logarithms that stand in a product.
        return sqrt(8).add(3)
                .log()
                .pow(2)
                .add(1)
                .divide(sqrt(2).log1p().pow(2).multiply(4).add(1));
    }

    static long workOf(Supplier<?> work) {
        AtomicLong units = new AtomicLong();
        ExactReal.metered(units::addAndGet, work);
        return units.get();
    }

    static Fraction tenToThe(int power) {
        return Fraction.of(10).pow(power);
    }
}
