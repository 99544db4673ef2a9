package org.numtower.benchmarks.everyday;

import static org.numtower.benchmarks.everyday.Call.ofObject;
import static org.numtower.benchmarks.everyday.Call.ofWord;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.numtower.Int;

/** {@code Int} beside {@code BigInteger}. */
final class IntCells {
    static final List<Integer> BITS = List.of(30, 64, 128, 256, 512, 1024, 2048, 4096, 16_384);

    private static final int SHIFT = 37;
    private static final int MAX_MODULUS_BITS = 4096;

    private final Random random = new Random(1);
    private final boolean signed;

    IntCells(boolean signed) {
        this.signed = signed;
    }

    Stream<Cell> cells() {
        return Stream.of(
                        row("add", ofObject((a, b) -> a.add(b)), ofObject(BigInteger::add)),
                        row("subtract", ofObject((a, b) -> a.subtract(b)), ofObject(BigInteger::subtract)),
                        row("multiply", ofObject((a, b) -> a.multiply(b)), ofObject(BigInteger::multiply)),
                        row("square", ofObject((a, b) -> a.multiply(a)), ofObject((a, b) -> a.multiply(a))),
                        row(
                                "times a word",
                                n -> n,
                                n -> 30,
                                ofObject((a, b) -> a.multiply(b)),
                                ofObject(BigInteger::multiply)),
                        row(
                                "remainder",
                                n -> 2 * n,
                                n -> n,
                                ofObject((a, b) -> a.remainder(b)),
                                ofObject(BigInteger::remainder)),
                        row("shift", ofObject((a, b) -> a.shiftLeft(SHIFT)), ofObject((a, b) -> a.shiftLeft(SHIFT))),
                        row("xor", ofObject((a, b) -> a.xor(b)), ofObject(BigInteger::xor)),
                        row(Cell.HASH, ofWord((a, b) -> a.hashCode()), ofWord((a, b) -> a.hashCode())),
                        row("`toByteArray`", ofObject((a, b) -> a.toByteArray()), ofObject((a, b) -> a.toByteArray())),
                        row("print", ofObject((a, b) -> a.toString()), ofObject((a, b) -> a.toString())),
                        row("hex", ofObject((a, b) -> a.toString(16)), ofObject((a, b) -> a.toString(16))),
                        parsing(),
                        row(
                                "`doubleValue`",
                                ofWord((a, b) -> Double.doubleToRawLongBits(a.doubleValue())),
                                ofWord((a, b) -> Double.doubleToRawLongBits(a.doubleValue()))),
                        modularPowers())
                .flatMap(Function.identity());
    }

    private Stream<Cell> row(String name, Call<Int> ours, Call<BigInteger> theirs) {
        return row(name, n -> n, n -> n, ours, theirs);
    }

    private Stream<Cell> row(
            String name,
            IntUnaryOperator leftBits,
            IntUnaryOperator rightBits,
            Call<Int> ours,
            Call<BigInteger> theirs) {
        return BITS.stream().map(bits -> {
            BigInteger[] left = operands(leftBits.applyAsInt(bits), count(bits));
            return cell(name, bits, left, operands(rightBits.applyAsInt(bits), left.length), ours, theirs);
        });
    }

    private Stream<Cell> parsing() {
        Call<String> ours = ofObject((a, b) -> Int.parse(a));
        Call<String> theirs = ofObject((a, b) -> new BigInteger(a));
        return BITS.stream().map(bits -> {
            String[] texts = Stream.of(operands(bits, count(bits)))
                    .map(BigInteger::toString)
                    .toArray(String[]::new);
            return new Cell("Int", "parse", bits, texts.length, ours.over(texts, texts), theirs.over(texts, texts));
        });
    }

    // The modulus is odd, and serves as the exponent too.
    private Stream<Cell> modularPowers() {
        Call<Int> ours = ofObject((a, b) -> a.modPow(b, b));
        Call<BigInteger> theirs = ofObject((a, b) -> a.modPow(b, b));
        return BITS.stream().filter(bits -> bits <= MAX_MODULUS_BITS).map(bits -> {
            int count = Math.max(1, (1 << 18) / (bits * bits));
            BigInteger[] moduli =
                    Stream.of(operands(bits, count)).map(m -> m.abs().setBit(0)).toArray(BigInteger[]::new);
            return cell("`modPow`", bits, operands(bits, count), moduli, ours, theirs);
        });
    }

    private static Cell cell(
            String name, int bits, BigInteger[] left, BigInteger[] right, Call<Int> ours, Call<BigInteger> theirs) {
        return new Cell(
                "Int",
                name,
                bits,
                left.length,
                ours.over(ints(left), ints(right)),
                theirs.over(copies(left), copies(right)));
    }

    // Short operands are many, so that no branch can be learnt.
    private static int count(int bits) {
        return Math.min(2048, (1 << 18) / bits);
    }

    private BigInteger[] operands(int bits, int count) {
        return Stream.generate(() -> new BigInteger(bits, random).setBit(bits - 1))
                .map(value -> signed && random.nextBoolean() ? value.negate() : value)
                .limit(count)
                .toArray(BigInteger[]::new);
    }

    private static Int[] ints(BigInteger[] values) {
        return Stream.of(values).map(Int::of).toArray(Int[]::new);
    }

    // The copies lie as close together in memory as the integers that are converted.
    private static BigInteger[] copies(BigInteger[] values) {
        return Stream.of(values)
                .map(value -> new BigInteger(value.toByteArray()))
                .toArray(BigInteger[]::new);
    }
}
