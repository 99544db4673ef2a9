package org.numtower.benchmarks.functions;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.benchmarks.runners.Runner;
import org.numtower.real.ExactReal;

/** Compares {@link ExactReal} with MPFR on random functions, operands and precisions, in all five of MPFR's directions. */
public final class RandomCases {
    /** In the order of the peer's answers. */
    private static final List<RoundingMode> DIRECTIONS = List.of(
            RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.CEILING, RoundingMode.FLOOR, RoundingMode.UP);

    /** The second operand matters to the last two only. */
    private record Subject(String name, BinaryOperator<ExactReal> function, Predicate<Fraction> domain) {}

    private static final List<Subject> SUBJECTS = List.of(
            of("sqrt", ExactReal::sqrt, above(0)),
            of("cbrt", ExactReal::cbrt, x -> true),
            of("exp", ExactReal::exp, within(1_000_000)),
            of("expm1", ExactReal::expm1, within(100)),
            of("log", ExactReal::log, above(0)),
            of("log1p", ExactReal::log1p, above(-1)),
            of("log2", ExactReal::log2, above(0)),
            of("log10", ExactReal::log10, above(0)),
            of("sin", ExactReal::sin, x -> true),
            of("cos", ExactReal::cos, x -> true),
            of("tan", ExactReal::tan, x -> true),
            of("asin", ExactReal::asin, within(1)),
            of("acos", ExactReal::acos, within(1)),
            of("atan", ExactReal::atan, x -> true),
            of("sinh", ExactReal::sinh, within(1_000_000)),
            of("cosh", ExactReal::cosh, within(1_000_000)),
            of("tanh", ExactReal::tanh, within(100)),
            of("asinh", ExactReal::asinh, x -> true),
            of("acosh", ExactReal::acosh, above(1)),
            of("atanh", ExactReal::atanh, within(1)),
            of("gamma", ExactReal::gamma, within(1_000_000).and(x -> !x.isInteger())),
            of("lgamma", ExactReal::lgamma, x -> !x.isInteger()),
            of("erf", ExactReal::erf, within(12)),
            of("erfc", ExactReal::erfc, above(-12).and(within(20_000))),
            new Subject("pow", ExactReal::pow, above(0)),
            new Subject("atan2", ExactReal::atan2, x -> true));

    private final Runner peer;
    private final Random random;

    public RandomCases(Runner peer, long seed) {
        this.peer = peer;
        random = new Random(seed);
    }

    private static Subject of(String name, UnaryOperator<ExactReal> function, Predicate<Fraction> domain) {
        return new Subject(name, (x, unused) -> function.apply(x), domain);
    }

    private static Predicate<Fraction> above(long bound) {
        return x -> x.subtract(bound).signum() > 0;
    }

    private static Predicate<Fraction> within(long bound) {
        return x -> x.abs().subtract(bound).signum() < 0;
    }

    /** Tries one more case, and prints and counts the directions in which the two differ. */
    public int differences() throws IOException {
        Subject subject = SUBJECTS.get(random.nextInt(SUBJECTS.size()));
        int digits = 1 + random.nextInt(random.nextInt(1000) == 0 ? 20_000 : random.nextInt(40) == 0 ? 1500 : 120);
        // With the spare bits that the peer takes, MPFR would need minutes for longer values of these.
        digits =
                Math.min(digits, subject.name.endsWith("gamma") ? 400 : subject.name.startsWith("erf") ? 2000 : digits);
        Fraction x = operand(digits, subject.domain);
        Fraction y = operand(digits, within(1000));
        String request = "round " + subject.name + " " + digits + " " + x + " " + y;
        String[] expected = peer.ask(request).split(" ", -1);
        int differences = 0;
        for (int i = 0; i < DIRECTIONS.size(); i++) {
            ExactReal value = subject.function.apply(ExactReal.of(x), ExactReal.of(y));
            BigDecimal actual = value.toBigDecimal(new MathContext(digits, DIRECTIONS.get(i)));
            if (actual.compareTo(new BigDecimal(expected[i])) != 0) {
                System.out.println(request + " gave " + actual + " when rounding " + DIRECTIONS.get(i));
                differences++;
            }
        }
        return differences;
    }

    private Fraction operand(int digits, Predicate<Fraction> domain) {
        return Stream.generate(() -> operand(digits))
                .filter(x -> !x.isZero() && domain.test(x))
                .findFirst()
                .orElseThrow();
    }

    // Moderate, tiny or huge, or beside 1, -1 or a multiple of pi/2.
    private Fraction operand(int digits) {
        int length = 40 + random.nextInt(4 * digits);
        Int numerator = Int.of(new BigInteger(length, random));
        Int denominator = random.nextBoolean()
                ? Int.ONE.shiftLeft(length)
                : Int.of(new BigInteger(length, random).setBit(length));
        Fraction unit = Fraction.of(random.nextBoolean() ? numerator : numerator.negate(), denominator);
        Fraction scale = Fraction.of(2).pow(random.nextInt(2 * length));
        return switch (random.nextInt(8)) {
            case 0 -> unit.multiply(scale);
            case 1 -> unit.divide(scale);
            case 2 -> unit.divide(scale).add(random.nextBoolean() ? 1 : -1);
            case 3 ->
                ExactReal.PI.multiply(Fraction.of(random.nextInt(41) - 20, 2)).round(length / 2);
            default -> unit.multiply(1L << random.nextInt(8));
        };
    }
}
