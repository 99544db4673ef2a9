package org.numtower.kernel.fft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.vector.SimdLanes;
import org.numtower.kernel.vector.VectorKernel;

class FftRingTest {
    private static final boolean IS_VECTOR = VectorKernel.warmUp();
    private static final int LARGEST_QUICK_LOG_SIZE = 17;

    /** Primes near 2^61 and 2^62, to check products that are too long for BigInteger to check in good time. */
    private static final long[] PRIMES = {2305843009213693951L, 4611686018427387847L};

    static IntStream quickSizes() {
        return IntStream.rangeClosed(FftRing.MIN_LOG_SIZE, LARGEST_QUICK_LOG_SIZE);
    }

    static IntStream slowSizes() {
        return IntStream.rangeClosed(LARGEST_QUICK_LOG_SIZE + 1, FftRing.MAX_LOG_SIZE);
    }

    @ParameterizedTest
    @MethodSource("quickSizes")
    void worstDigitsMultiplyExactly(int logSize) {
        checkWorstDigits(logSize);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("slowSizes")
    void worstDigitsMultiplyExactlyInTheLargestRings(int logSize) {
        checkWorstDigits(logSize);
    }

    @Test
    void aResultGetsTheFewestPointsThatHoldIt() {
        for (int logSize = FftRing.MIN_LOG_SIZE; logSize <= FftRing.MAX_LOG_SIZE; logSize++) {
            FftRing ring = FftRing.widest(IS_VECTOR, logSize, Long.MAX_VALUE, Long.MAX_VALUE, 1);
            assertEquals(ring, FftRing.holding(ring.bits(), Long.MAX_VALUE, Long.MAX_VALUE, 1));
        }
    }

    // A square needs only one spectrum, so it fits the default build's heap.
    @Test
    void aSquareFillsTheLargestRing() {
        long[] a = new Random(2).longs(FftRing.MAX_LIMBS / 2, 1, Limbs.MASK).toArray();
        assertProductModuloPrimes(a, a, Multiplication.multiply(a, a), "in the largest ring");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void productsFillTheLargestRing(int parts) {
        long[] b = new Random(3).longs(FftRing.MAX_LIMBS / parts, 1, Limbs.MASK).toArray();
        long[] a =
                new Random(4).longs(FftRing.MAX_LIMBS - b.length, 1, Limbs.MASK).toArray();
        assertProductModuloPrimes(a, b, Multiplication.multiply(a, b), "in the largest ring");
    }

    @Tag("slow")
    @Test
    void productsPastTheLargestRingAreSplit() {
        long[] a = new Random(5).longs(FftRing.MAX_LIMBS / 2 + 9, 1, Limbs.MASK).toArray();
        long[] b = new Random(6).longs(a.length, 1, Limbs.MASK).toArray();
        assertProductModuloPrimes(a, b, Multiplication.multiply(a, b), "past the largest ring");
    }

    // Shorter operands get wider digits. Tries each width at the longest operands that get it.
    private static void checkWorstDigits(int logSize) {
        int narrowest = FftRing.widest(IS_VECTOR, logSize, Long.MAX_VALUE, Long.MAX_VALUE, 1)
                .digitBits();
        for (int width = narrowest; width <= Math.min(narrowest + 2, Coefficients.MAX_DIGIT_BITS); width++) {
            FftRing ring = new FftRing(IS_VECTOR, logSize, width);
            long bits = ring.bits();
            while (!ring.isExact(ring.norm(bits) * ring.norm(bits))) {
                bits -= bits / 256;
            }
            for (int period : new int[] {1, 2, 3}) {
                checkSquare(ring, extremeDigits(ring.digitBits(), bits, period), bits);
            }
        }
    }

    // Every digit is as far from zero as it can be: all of one sign, or with a sign that turns every few digits.
    private static long[] extremeDigits(int digitBits, long bits, int period) {
        long[] limbs = new long[Limbs.count(bits)];
        for (long bit = 0; bit < bits; bit++) {
            boolean isNegative = period > 1 && bit / digitBits % period == 0;
            if (isNegative == (bit % digitBits == digitBits - 1)) {
                limbs[(int) (bit / Limbs.BITS)] |= 1L << (bit % Limbs.BITS);
            }
        }
        return Naturals.trim(limbs);
    }

    private static void checkSquare(FftRing ring, long[] a, long bits) {
        Spectrum square = ring.transform(a);
        square.multiplyBy(square);
        long[] residue = ring.restore(square);
        double worst = worstError(ring, a);
        assertTrue(worst < ring.errorBound(ring.norm(bits) * ring.norm(bits)), ring + " errs by " + worst);

        long[] whole = Multiplication.multiply(a, a);
        assertProductModuloPrimes(a, a, whole, ring.toString());
        assertArrayEquals(ring.reduce(whole), residue, ring.toString());
    }

    private static double worstError(FftRing ring, long[] a) {
        Spectrum square = ring.transform(a);
        square.multiplyBy(square);
        int divisor = square.inverse();
        double worst = 0;
        for (int i = 0; i < 2 << ring.logSize(); i++) {
            double value = square.get(i / square.width(), i % square.width()) / divisor;
            worst = Math.max(worst, Math.abs(value - Math.rint(value)));
        }
        return worst;
    }

    private static void assertProductModuloPrimes(long[] a, long[] b, long[] product, String message) {
        BigInteger x = Naturals.toBigInteger(a);
        BigInteger y = Naturals.toBigInteger(b);
        BigInteger z = Naturals.toBigInteger(product);
        for (long prime : PRIMES) {
            BigInteger p = BigInteger.valueOf(prime);
            assertEquals(x.mod(p).multiply(y.mod(p)).mod(p), z.mod(p), message);
        }
    }

    @Test
    void residuesWrapAroundAtEveryEdge() {
        FftRing ring = FftRing.widest(IS_VECTOR, FftRing.MIN_LOG_SIZE, Long.MAX_VALUE, Long.MAX_VALUE, 1);
        int k = (int) ring.bits();
        BigInteger modulus = BigInteger.ONE.shiftLeft(k).add(BigInteger.ONE);
        NaturalOperands operands = new NaturalOperands(7);
        List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO, modulus));
        values.addAll(List.of(
                allOnes(k), allOnes(k).add(BigInteger.ONE), allOnes(k - 1).add(BigInteger.ONE)));
        values.addAll(List.of(operands.uniform(k), operands.uniform(k + 1), operands.uniform(3 * k), allOnes(2 * k)));
        for (BigInteger a : values) {
            assertNatural(a.mod(modulus), ring.reduce(natural(a)), a);
            for (BigInteger b : values) {
                Spectrum product = ring.transform(natural(a));
                product.multiplyBy(ring.transform(natural(b)));
                assertNatural(a.multiply(b).mod(modulus), ring.restore(product), a, b);
            }
        }
    }

    @Test
    void aShortProductEndsAtEveryEdge() {
        FftRing ring = FftRing.widest(IS_VECTOR, 15, Long.MAX_VALUE, Long.MAX_VALUE, 1);
        int k = (int) ring.bits();
        BigInteger modulus = BigInteger.ONE.shiftLeft(k).add(BigInteger.ONE);
        int row = ring.zero().width() * ring.digitBits();
        int share = FftRing.DIGITS_IN_SHARE * ring.digitBits();
        for (int edge : new int[] {2 * Limbs.BITS, row, k / 2, share, k}) {
            for (int bits = edge - 1; bits <= edge + 1; bits++) {
                // The first product has all the bits of its factors, and the second one less.
                for (BigInteger a : List.of(allOnes(bits - 40), BigInteger.ONE.shiftLeft(bits - 41))) {
                    Spectrum product = ring.transform(natural(a));
                    product.multiplyBy(ring.transform(natural(allOnes(40))));
                    assertNatural(a.multiply(allOnes(40)).mod(modulus), ring.restore(product), a);
                }
            }
        }
    }

    // Only the largest rings are given narrow digits, but a small ring can try them quickly.
    @Test
    void digitsOfEveryWidthAreCutAndJoined() {
        NaturalOperands operands = new NaturalOperands(14);
        for (int width = 8; width < Coefficients.MAX_DIGIT_BITS; width++) {
            FftRing ring = new FftRing(IS_VECTOR, FftRing.MIN_LOG_SIZE, width);
            BigInteger a = operands.uniform((int) ring.bits() / 2);
            Spectrum square = ring.transform(natural(a));
            square.multiplyBy(square);
            assertNatural(a.pow(2), ring.restore(square), a);
        }
    }

    @Test
    void theChosenDigitWidthIsTheWidestThatTheDerivedBoundAllows() {
        for (int n = FftRing.MIN_LOG_SIZE; n <= FftRing.MAX_LOG_SIZE; n++) {
            for (int products = 1; products <= 2; products++) {
                FftRing ring = FftRing.widest(IS_VECTOR, n, Long.MAX_VALUE, Long.MAX_VALUE, products);
                double norms = products * (2 << n) * Math.pow(4, ring.digitBits() - 1);
                double derived = norms * Math.expm1(derivedErrorFactor(n) * 0x1p-53);
                assertTrue(derived < 0.5, ring + " has the bound " + derived);
                assertTrue(4.3 * derived > 0.5 || 4 * norms > Coefficients.MAX_MAGNITUDE, ring + " could be wider");
            }
        }
        FftRing ring = new FftRing(false, 11, 16);
        assertEquals(
                Math.sqrt(103.0 * 203) * 0x1p30 * 220 * 0x1p-53,
                ring.errorBound(ring.norm(1600) * ring.norm(3200)),
                1e-15);
    }

    private static double derivedErrorFactor(int logSize) {
        if (IS_VECTOR) {
            double passes = Math.ceil((logSize - Integer.numberOfTrailingZeros(SimdLanes.LANES)) / 2.0);
            return 3 * passes * (2 + 2.5 + 2) + (2 + 2.5) + 9 * Math.sqrt(2) + 1;
        }
        if (logSize <= ShortSpectrum.MAX_LOG_SIZE) {
            return 3 * Math.ceil(logSize / 2.0) * (Math.sqrt(5) + 2.5 + 2) + Math.sqrt(5) + 1;
        }
        return 3 * (logSize + 1) * (1 + Math.sqrt(5) + 2.5) + Math.sqrt(5) + 1;
    }

    @Test
    void carriesRunThroughEveryShareOfALongResult() {
        FftRing ring = FftRing.widest(IS_VECTOR, 17, Long.MAX_VALUE, Long.MAX_VALUE, 1);
        int k = (int) ring.bits();
        for (BigInteger a : List.of(allOnes(k), allOnes(k - 1), allOnes(k / 2), BigInteger.ONE.shiftLeft(k))) {
            Spectrum product = ring.transform(natural(a));
            product.multiplyBy(ring.transform(Naturals.ONE));
            assertArrayEquals(natural(a), ring.restore(product));
        }
    }

    @Test
    void rootsOfUnityAreAsCloseAsTheBoundAssumes() {
        Random random = new Random(8);
        for (int i = 0; i < 200; i++) {
            double turns = random.nextInt(1 << 26) * 0x1p-26;
            double cosError = sine(turns + 0.25)
                    .subtract(new BigDecimal(Twiddles.cos(turns)))
                    .doubleValue();
            double sinError =
                    sine(turns).subtract(new BigDecimal(Twiddles.sin(turns))).doubleValue();
            assertTrue(Math.hypot(cosError, sinError) < 2.5 * 0x1p-53, "at " + turns + " turns");
        }
    }

    private static BigDecimal sine(double turns) {
        MathContext context = new MathContext(40);
        BigDecimal x =
                new BigDecimal("6.283185307179586476925286766559005768394").multiply(new BigDecimal(turns), context);
        BigDecimal term = x;
        BigDecimal sum = x;
        for (int k = 2; k < 80; k += 2) {
            term = term.multiply(x).multiply(x).divide(BigDecimal.valueOf(-k * (k + 1L)), context);
            sum = sum.add(term, context);
        }
        return sum;
    }
}
