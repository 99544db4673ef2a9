package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numtower.DecimalContext.Operation;
import org.numtower.DecimalContext.Signal;

/** Holds every operation of a context to CPython's result and flags. decimal-cases.py writes the cases. */
class DecimalCasesTest {
    @Test
    void everyOperationGivesCPythonsResultAndFlags() throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("decimal-cases.tsv"))) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            assertTrue(lines.size() > 2000);
            assertEquals(List.of(), failures(lines));
        }
    }

    static List<String> failures(List<String> lines) {
        List<String> failures = new ArrayList<>();
        for (String line : lines) {
            String[] cells = line.split("\t", -1);
            Set<Signal> flags = EnumSet.noneOf(Signal.class);
            Decimal[] operands = Stream.of(cells[6].split(" ", -1))
                    .map(DecimalContext.EXACT::parse)
                    .toArray(Decimal[]::new);
            String answer = apply(cells[0], context(cells).withFlags(flags::add), operands) + "\t"
                    + Stream.of(Signal.values())
                            .map(signal -> flags.contains(signal) ? "1" : "0")
                            .collect(Collectors.joining());
            if (!answer.equals(cells[7] + "\t" + cells[8])) {
                failures.add(line + " but got " + answer);
            }
        }
        return failures;
    }

    private static DecimalContext context(String[] cells) {
        DecimalContext context = DecimalContext.of(Integer.parseInt(cells[1]))
                .withExponents(Long.parseLong(cells[3]), Long.parseLong(cells[4]), cells[5].equals("1"))
                .withTraps(Set.of());
        return cells[2].equals("05UP")
                ? context.withRounding05Up()
                : context.withRounding(RoundingMode.valueOf(cells[2]));
    }

    private static Object apply(String name, DecimalContext context, Decimal[] operands) {
        Decimal x = operands[0];
        Decimal y = operands[Math.min(1, operands.length - 1)];
        return switch (name) {
            case "abs" -> context.abs(x);
            case "add" -> context.add(x, y);
            case "create_decimal" -> context.round(x);
            case "divide" -> context.divide(x, y);
            case "divide_int" -> context.divideInteger(x, y);
            case "exp" -> context.exp(x);
            case "fma" -> context.fma(x, y, operands[2]);
            case "ln" -> context.ln(x);
            case "log10" -> context.log10(x);
            case "minus" -> context.negate(x);
            case "multiply" -> context.multiply(x, y);
            case "number_class" -> context.numberClass(x);
            case "power" -> context.apply(Operation.POWER_BY_STEPS, x, y);
            case "pow" -> context.pow(x, y);
            case "quantize" -> context.quantize(x, y);
            case "remainder" -> context.remainder(x, y);
            case "sqrt" -> context.sqrt(x);
            case "subtract" -> context.subtract(x, y);
            case "to_eng_string" -> x.toEngineeringString();
            default -> context.apply(Operation.valueOf(name.toUpperCase(Locale.ROOT)), operands);
        };
    }
}
