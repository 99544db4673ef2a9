package org.numtower.kernel.fft;

/**
 * The FFT's inner loops. Each works on whole rows of complex numbers, a row being one array of real parts and one of
 * imaginary parts.
 *
 * <p>Their shape is what makes the FFT fast. JDK 17's compiler vectorises a loop only if every array is read and
 * written at the same index and the body is very small. These bodies are at that limit: even another order of the
 * statements can make a loop three times slower, so measure any change.
 */
final class Butterflies {
    private Butterflies() {}

    /** Sets {@code (a, b) = (a + w b, a - w b)}, where {@code w = cos + i sin}. */
    static void forward(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin, int n) {
        for (int i = 0; i < n; i++) {
            double p = bRe[i];
            double q = bIm[i];
            double x = p * cos - q * sin;
            double y = q * cos + p * sin;
            double u = aRe[i];
            aRe[i] = u + x;
            bRe[i] = u - x;
            double v = aIm[i];
            aIm[i] = v + y;
            bIm[i] = v - y;
        }
    }

    /** Sets {@code (a, b) = (a + b, w (a - b))}. With the conjugate of its {@code w}, twice undoes {@link #forward}. */
    static void inverse(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin, int n) {
        for (int i = 0; i < n; i++) {
            double p = bRe[i];
            double u = aRe[i];
            double x = u - p;
            aRe[i] = u + p;
            double q = bIm[i];
            double v = aIm[i];
            double y = v - q;
            aIm[i] = v + q;
            bRe[i] = x * cos - y * sin;
            bIm[i] = y * cos + x * sin;
        }
    }

    /** Multiplies each point of {@code a} by that of {@code b}, which may be the same row. */
    static void multiply(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int n) {
        for (int i = 0; i < n; i++) {
            double p = bRe[i];
            double q = bIm[i];
            double u = aRe[i];
            double v = aIm[i];
            aRe[i] = u * p - v * q;
            aIm[i] = u * q + v * p;
        }
    }

    /** Adds {@code s * a * b + t * c * d} to each element of {@code sum}, where s and t are 1 or -1. */
    static void addProducts(double[] sum, double s, double[] a, double[] b, double t, double[] c, double[] d, int n) {
        for (int i = 0; i < n; i++) {
            sum[i] += a[i] * b[i] * s + c[i] * d[i] * t;
        }
    }

    /** Transposes the square of side {@code n}, a multiple of four, whose first row is {@code rows[first]}. */
    static void transpose(double[][] rows, int first, int n) {
        for (int i = 0; i < n; i += 4) {
            double[] r0 = rows[first + i];
            double[] r1 = rows[first + i + 1];
            double[] r2 = rows[first + i + 2];
            double[] r3 = rows[first + i + 3];
            for (int j = 0; j < i; j++) {
                double[] other = rows[first + j];
                swap(r0, j, other, i);
                swap(r1, j, other, i + 1);
                swap(r2, j, other, i + 2);
                swap(r3, j, other, i + 3);
            }
            swap(r1, i, r0, i + 1);
            swap(r2, i, r0, i + 2);
            swap(r3, i, r0, i + 3);
            swap(r2, i + 1, r1, i + 2);
            swap(r3, i + 1, r1, i + 3);
            swap(r3, i + 2, r2, i + 3);
        }
    }

    private static void swap(double[] a, int i, double[] b, int j) {
        double kept = a[i];
        a[i] = b[j];
        b[j] = kept;
    }
}
