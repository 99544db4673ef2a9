package org.numtower.formula.math;

import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WideArithmetic;

/** A sum of floats that carries its rounding error beside it (Neumaier's method), as CPython's {@code sum} does. */
final class CompensatedSum {
    private double sum;
    private double error;

    private CompensatedSum(Real start) {
        this.sum = start.doubleValue();
    }

    /** Adds terms to a float or complex start while they are integers, floats or complex numbers. */
    static Object of(Object start, Terms terms, Arithmetic arithmetic) {
        Object total = start;
        if (total instanceof Float64 real) {
            total = ofFloats(real, terms);
            if (terms.peek() instanceof Complex128) {
                total = arithmetic.apply(Infix.ADD, total, terms.next());
            }
        }
        return total instanceof Complex128 complex ? ofComplexes(complex, terms) : total;
    }

    private static Float64 ofFloats(Float64 start, Terms terms) {
        CompensatedSum total = new CompensatedSum(start);
        while (isAtFloatOrInt(terms)) {
            total.add(Values.toDouble(terms.next()));
        }
        return Float64.of(total.value());
    }

    private static Complex128 ofComplexes(Complex128 start, Terms terms) {
        CompensatedSum real = new CompensatedSum(start.real());
        CompensatedSum imag = new CompensatedSum(start.imag());
        while (isAtFloatOrInt(terms) || terms.peek() instanceof Complex128) {
            Object term = terms.next();
            if (term instanceof Complex128 complex) {
                real.add(complex.real().doubleValue());
                imag.add(complex.imag().doubleValue());
            } else {
                real.add(Values.toDouble(term));
            }
        }
        return Complex128.of(real.value(), imag.value());
    }

    private static boolean isAtFloatOrInt(Terms terms) {
        return terms.peek() instanceof Float64 || (terms.peek() instanceof Int whole && !WideArithmetic.isWide(whole));
    }

    /** Returns what was lost when {@code a + b} was rounded to {@code sum}. It is exact if the sum is finite. */
    private static double roundingError(double a, double b, double sum) {
        return Math.abs(a) >= Math.abs(b) ? (a - sum) + b : (b - sum) + a;
    }

    private void add(double term) {
        double next = sum + term;
        error += roundingError(sum, term, next);
        sum = next;
    }

    /** Adding a zero error could change the sign of a zero sum, and after an overflow the error means nothing. */
    private double value() {
        return error != 0 && Double.isFinite(error) ? sum + error : sum;
    }
}
