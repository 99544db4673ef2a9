package org.numtower.ieee;

/** A pair of doubles, as the real and the imaginary part of a complex number. */
public record ComplexDouble(double re, double im) {
    ComplexDouble conjugate() {
        return new ComplexDouble(re, -im);
    }

    boolean isZero() {
        return re == 0 && im == 0;
    }

    boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    /** Tells whether either part is infinite, even if the other is NaN. */
    public boolean isInfinite() {
        return Double.isInfinite(re) || Double.isInfinite(im);
    }
}
