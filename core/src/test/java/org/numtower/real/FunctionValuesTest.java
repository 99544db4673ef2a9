package org.numtower.real;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.ContinuedFraction;
import org.numtower.Fraction;

/** Every function and every rounding, against 80 digits from mpmath that {@code real_cases.py} wrote. */
class FunctionValuesTest {
    @Test
    void everyRoundingOfEveryFunctionAgreesWithTheReference() throws IOException, ReflectiveOperationException {
        Random random = new Random(1);
        List<String> cases = cases();
        assertEquals(216, cases.size());
        for (String line : cases) {
            String[] fields = line.split("\t", -1);
            BigDecimal digits = new BigDecimal(fields[1]);
            Fraction reference = Fraction.from(digits);
            for (RoundingMode mode : EnumSet.complementOf(EnumSet.of(RoundingMode.UNNECESSARY))) {
                MathContext context = new MathContext(random.nextInt(1, 65), mode);
                assertEquals(digits.round(context), value(fields).toBigDecimal(context), line + " " + context);
                int scale = digits.scale() - random.nextInt(15, 90);
                assertEquals(digits.setScale(scale, mode), value(fields).toBigDecimal(scale, mode), line + " " + mode);
            }
            assertEquals(Double.parseDouble(fields[1]), value(fields).doubleValue(), line);
            String spec = "." + random.nextInt(60) + "eg".charAt(random.nextInt(2));
            assertEquals(reference.format(spec), value(fields).format(spec), line);
            if (Math.abs(digits.precision() - digits.scale()) < 5 && !line.matches(".*(0{10}|9{10}).*")) {
                assertEquals(reference.limitDenominator(1L << 40), value(fields).limitDenominator(1L << 40), line);
                assertEquals(
                        ContinuedFraction.terms(reference).limit(8).toList(),
                        value(fields).continuedFraction().limit(8).toList(),
                        line);
            }
        }
    }

    @Test
    void longSquareRootsAgreeWithBigDecimal() {
        for (int precision : new int[] {1, 18, 19, 300, 610, 620, 3000}) {
            MathContext context = new MathContext(precision, RoundingMode.HALF_EVEN);
            assertEquals(BigDecimal.valueOf(7).sqrt(context), Reals.sqrt(7).toBigDecimal(context));
        }
    }

    @Test
    void theConstantsBeginAsEveryoneKnows() {
        assertEquals("3.14159265358979323846264338327950288", ExactReal.PI.format(".35f"));
        assertEquals("2.71828182845904523536028747135266250", ExactReal.E.format(".35f"));
        assertEquals(Math.PI, ExactReal.PI.doubleValue());
    }

    private static ExactReal value(String[] fields) throws ReflectiveOperationException {
        ExactReal x = ExactReal.of(Fraction.parse(fields[2]));
        ExactReal y = ExactReal.of(Fraction.parse(fields[fields.length - 1]));
        return switch (fields[0]) {
            case "pow" -> x.pow(y);
            case "atan2" -> ExactReal.atan2(x, y);
            case "logTo" -> x.log(y);
            default -> (ExactReal) ExactReal.class.getMethod(fields[0]).invoke(x);
        };
    }

    private static List<String> cases() throws IOException {
        try (InputStream in = FunctionValuesTest.class.getResourceAsStream("function-values.tsv")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
        }
    }
}
