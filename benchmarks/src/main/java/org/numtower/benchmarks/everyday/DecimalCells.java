package org.numtower.benchmarks.everyday;

import static java.math.RoundingMode.HALF_UP;
import static org.numtower.benchmarks.everyday.Call.ofObject;
import static org.numtower.benchmarks.everyday.Call.ofWord;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.numtower.Decimal;

/** {@code Decimal} beside {@code BigDecimal}, on amounts with two places and rates from 1.000 to 9.999. */
final class DecimalCells {
    static final List<Integer> DIGITS = List.of(6, 12, 18, 24);

    /** Enough operands that no branch can be learnt. */
    private static final int COUNT = 2048;

    private final Random random = new Random(1);
    private final boolean signed;

    DecimalCells(boolean signed) {
        this.signed = signed;
    }

    Stream<Cell> cells() {
        return Stream.of(
                        row("add, equal scales", false, ofObject((a, b) -> a.add(b)), ofObject((a, b) -> a.add(b))),
                        row("add, unequal scales", true, ofObject((a, b) -> a.add(b)), ofObject((a, b) -> a.add(b))),
                        row("multiply", true, ofObject((a, b) -> a.multiply(b)), ofObject((a, b) -> a.multiply(b))),
                        row(
                                "round",
                                false,
                                ofObject((a, b) -> a.round(0, HALF_UP)),
                                ofObject((a, b) -> a.setScale(0, HALF_UP))),
                        row(
                                "divide to two places",
                                true,
                                ofObject((a, b) -> a.divide(b, 2, HALF_UP)),
                                ofObject((a, b) -> a.divide(b, 2, HALF_UP))),
                        row("compare, equal scales", false, ofWord(Decimal::compareTo), ofWord(BigDecimal::compareTo)),
                        row("compare, unequal scales", true, ofWord(Decimal::compareTo), ofWord(BigDecimal::compareTo)),
                        row(Cell.HASH, false, ofWord((a, b) -> a.hashCode()), ofWord((a, b) -> a.hashCode())),
                        // BigDecimal.toString keeps its text. This makes the same text in the same way, each time.
                        row(
                                "print",
                                false,
                                ofObject((a, b) -> a.toString()),
                                ofObject((a, b) -> a.toEngineeringString())),
                        parsing(),
                        row(
                                "`doubleValue`",
                                false,
                                ofWord((a, b) -> Double.doubleToRawLongBits(a.doubleValue())),
                                ofWord((a, b) -> Double.doubleToRawLongBits(a.doubleValue()))))
                .flatMap(Function.identity());
    }

    private Stream<Cell> row(String name, boolean withRate, Call<Decimal> ours, Call<BigDecimal> theirs) {
        return DIGITS.stream().map(digits -> {
            String[] left = texts(digits, 2);
            String[] right = withRate ? texts(4, 3) : texts(digits, 2);
            return new Cell(
                    "Decimal",
                    name,
                    digits,
                    COUNT,
                    ours.over(decimals(left), decimals(right)),
                    theirs.over(bigDecimals(left), bigDecimals(right)));
        });
    }

    private Stream<Cell> parsing() {
        Call<String> ours = ofObject((a, b) -> Decimal.parse(a));
        Call<String> theirs = ofObject((a, b) -> new BigDecimal(a));
        return DIGITS.stream().map(digits -> {
            String[] texts = texts(digits, 2);
            return new Cell("Decimal", "parse", digits, COUNT, ours.over(texts, texts), theirs.over(texts, texts));
        });
    }

    private String[] texts(int digits, int places) {
        return Stream.generate(() -> {
                    StringBuilder text = new StringBuilder(signed && random.nextBoolean() ? "-" : "");
                    random.ints(digits - 1, 0, 10).forEach(text.append(random.nextInt(1, 10))::append);
                    return text.insert(text.length() - places, '.').toString();
                })
                .limit(COUNT)
                .toArray(String[]::new);
    }

    private static Decimal[] decimals(String[] texts) {
        return Stream.of(texts).map(Decimal::parse).toArray(Decimal[]::new);
    }

    private static BigDecimal[] bigDecimals(String[] texts) {
        return Stream.of(texts).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }
}
