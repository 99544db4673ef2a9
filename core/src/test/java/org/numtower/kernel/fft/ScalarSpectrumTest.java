package org.numtower.kernel.fft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarSpectrumTest {
    // The tables are made afresh, so that this does not depend on what other tests have cached.
    @ParameterizedTest
    @ValueSource(ints = {10, 11, 16})
    void multiplyingByAPowerOfXRotatesTheCoefficientsThroughI(int logSize) {
        Twiddles twiddles = new Twiddles(logSize);
        Random random = new Random(logSize);
        int n = 1 << logSize;
        int width = twiddles.width;
        int shift = n / 3;
        double[] coefficients = random.doubles(n).toArray();
        ScalarSpectrum product = zero(twiddles);
        for (int j = 0; j < n; j++) {
            product.re[j / width][j % width] = coefficients[j];
        }
        ScalarSpectrum power = zero(twiddles);
        power.re[shift / width][shift % width] = 1;

        product.forward();
        power.forward();
        product.multiplyBy(power);
        product.inverse();

        for (int j = 0; j < n; j++) {
            double moved = coefficients[Math.floorMod(j - shift, n)];
            assertEquals(j < shift ? 0 : moved, product.re[j / width][j % width] / n, 1e-12);
            assertEquals(j < shift ? moved : 0, product.im[j / width][j % width] / n, 1e-12);
        }
    }

    private static ScalarSpectrum zero(Twiddles twiddles) {
        ScalarSpectrum spectrum = new ScalarSpectrum(twiddles);
        for (int row = 0; row < twiddles.rows; row++) {
            spectrum.clear(row);
        }
        return spectrum;
    }

    @Test
    void tablesAreComputedOnce() {
        assertSame(Twiddles.of(FftRing.MIN_LOG_SIZE), Twiddles.of(FftRing.MIN_LOG_SIZE));
    }
}
