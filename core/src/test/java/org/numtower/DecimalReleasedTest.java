package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * On ordinary values, {@link Decimal}'s own methods answer as they did in version 0.1.0. The answers are what {@link
 * #main} printed with that version's classes.
 */
final class DecimalReleasedTest {
    private static final List<String> SPECS = List.of("", ".2f", ".3e", "+012,.1f", ".4g", ".0%");

    @ParameterizedTest
    @CsvFileSource(resources = "decimal-0.1.0.tsv", delimiter = '\t')
    void everyMethodAnswersAsReleased(String left, String right, int small, String answers) {
        assertEquals(answers, answers(Decimal.parse(left), Decimal.parse(right), small));
    }

    /** Prints as many cases as its argument says. */
    public static void main(String[] arguments) {
        Random random = new Random(1);
        for (int i = Integer.parseInt(arguments[0]); i > 0; i--) {
            String left = number(random);
            String right = number(random);
            int small = random.nextInt(-6, 30);
            System.out.println(left + "\t" + right + "\t" + small + "\t"
                    + answers(Decimal.parse(left), Decimal.parse(right), small));
        }
    }

    private static String number(Random random) {
        String alphabet = List.of("0123456789", "0123456789", "0", "9", "0005").get(random.nextInt(5));
        StringBuilder digits = new StringBuilder(random.nextBoolean() ? "" : "-").append(random.nextInt(10));
        int length = random.nextInt(random.nextBoolean() ? 5 : 40);
        random.ints(length, 0, alphabet.length()).forEach(index -> digits.append(alphabet.charAt(index)));
        int far = random.nextInt(12) == 0 ? 2_000_000 * random.nextInt(-1, 2) : 0;
        return digits + "e" + (far + random.nextInt(-length - 8, 4));
    }

    private static String answers(Decimal x, Decimal y, int small) {
        RoundingMode mode = RoundingMode.values()[Math.floorMod(small, 8)];
        List<Supplier<Object>> calls = List.of(
                () -> x.add(y),
                () -> x.subtract(y),
                () -> x.multiply(y),
                () -> x.divide(y),
                () -> x.floorDivide(y),
                () -> x.floorMod(y),
                () -> x.pow(Decimal.from(7L * small)),
                () -> x.compareTo(y),
                x::plus,
                x::negate,
                x::abs,
                x::signum,
                x::isInteger,
                () -> x.round(mode),
                () -> x.round(small, mode),
                x::toBigDecimal,
                x::toFraction,
                () -> Double.toHexString(x.doubleValue()),
                x::longValue,
                x::intValueExact,
                x::pythonHash,
                () -> x.format(SPECS.get(Math.floorMod(small, SPECS.size()))));
        StringJoiner answers = new StringJoiner(" ");
        for (Supplier<Object> call : calls) {
            try {
                answers.add(call.get().toString());
            } catch (ArithmeticException e) {
                answers.add(e.getClass().getSimpleName());
            }
        }
        return answers.toString();
    }
}
