package org.numtower.benchmarks.workloads;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.numtower.Int;

/** The operands of a problem, drawn from a seed: a flat list of integers, in which a fraction takes two places. */
public final class Operands {
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
    private static final int SORTED_FRACTIONS = 8192;

    private final Random random = new Random(1);

    private Operands() {}

    public static List<BigInteger> of(Problem problem) {
        return new Operands().draw(problem).toList();
    }

    public static List<BigInteger> of(Shape shape, int digits) {
        Operands source = new Operands();
        return repeat(sets(digits), () -> shape.draw(source, bitsIn(digits)).map(Int::toBigInteger))
                .toList();
    }

    /** Returns how many sets of operands of the given length make a pass. */
    public static int sets(int digits) {
        return Math.max(1, Math.min(4096, 100_000 / digits));
    }

    public static int bitsIn(int digits) {
        return Math.max(1, (int) (digits * BITS_PER_DIGIT));
    }

    /** Reads what {@link #hex} wrote. */
    public static BigInteger fromHex(String text) {
        boolean negative = text.startsWith("-");
        String digits = text.substring(negative ? 1 : 0);
        return new BigInteger(negative ? -1 : 1, HexFormat.of().parseHex("0".repeat(digits.length() % 2) + digits));
    }

    /** Spells an operand in hexadecimal, which every runner reads in linear time. */
    public static String hex(BigInteger value) {
        String digits = HexFormat.of().formatHex(value.abs().toByteArray()).replaceFirst("^0+(?=.)", "");
        return value.signum() < 0 ? "-" + digits : digits;
    }

    private Stream<BigInteger> draw(Problem problem) {
        int size = problem.size();
        int count = problem.operations();
        return switch (problem.workload()) {
            case MULTIPLY_ADD -> repeat(3 * count, () -> Stream.of(eitherSign(term(size)), term(size)));
            case TELESCOPING_SUM -> LongStream.range(2, size).mapToObj(n -> BigInteger.valueOf(n * n - 1));
            case HARMONIC_SUM, TREE_SUM -> LongStream.range(1, size).mapToObj(BigInteger::valueOf);
            case ELIMINATION -> random.longs(2L * size * size, 1, 100).mapToObj(BigInteger::valueOf);
            case SORT -> repeat(SORTED_FRACTIONS, () -> Stream.of(term(size), term(size)));
            case TO_DOUBLE -> repeat(count, () -> Stream.of(term(size), term(size)));
            case LIMIT_DENOMINATOR -> Stream.of(digits(size), digits(size), digits(size / 2));
            case CONTINUED_FRACTION, GCD, MULTIPLY, DIVIDE ->
                repeat(count, () -> Stream.of(digits(size), digits(problem.secondSize())));
            case FRACTION_ADD, FRACTION_MULTIPLY, FRACTION_DIVIDE, FRACTION_COMPARE ->
                repeat(
                        count,
                        () -> IntStream.of(size, size, problem.secondSize(), problem.secondSize())
                                .mapToObj(this::digits));
            case PRINT -> repeat(count, () -> Stream.of(digits(size)));
            case PARSE -> repeat(count, () -> Stream.of(spelledInDecimalDigits(size)));
            case MOD_POW ->
                repeat(
                        count,
                        () -> Stream.of(bits(size - 1), bits(size), bits(size).setBit(0)));
            case MOD_INVERSE -> repeat(count, () -> invertible(size));
        };
    }

    private static Stream<BigInteger> repeat(int count, Supplier<Stream<BigInteger>> group) {
        return Stream.generate(group).limit(count).flatMap(operands -> operands);
    }

    private BigInteger term(int mostBits) {
        return new BigInteger(mostBits, random).max(ONE);
    }

    private BigInteger eitherSign(BigInteger value) {
        return random.nextBoolean() ? value : value.negate();
    }

    private BigInteger bits(int length) {
        return new BigInteger(length, random).setBit(length - 1);
    }

    private BigInteger digits(int length) {
        return bits(bitsIn(length));
    }

    /** Returns a random odd number of the given length in bits. */
    Int odd(int length) {
        return Int.of(bits(length).setBit(0));
    }

    /** Returns an odd number of the given length in bits, of which about ten are set. */
    Int sparse(int length) {
        return Int.of(
                random.ints(8, 0, length).mapToObj(ONE::shiftLeft).reduce(ONE.setBit(length - 1), BigInteger::or));
    }

    private Stream<BigInteger> invertible(int length) {
        BigInteger modulus = bits(length).setBit(0);
        BigInteger value = bits(length - 1);
        return value.gcd(modulus).equals(ONE) ? Stream.of(value, modulus) : invertible(length);
    }

    /** Returns a number whose {@link #hex} spelling has no letters, and so serves as decimal text to be parsed. */
    private BigInteger spelledInDecimalDigits(int length) {
        StringBuilder text = new StringBuilder().append(random.nextInt(1, 10));
        random.ints(length - 1, 0, 10).forEach(text::append);
        return fromHex(text.toString());
    }
}
