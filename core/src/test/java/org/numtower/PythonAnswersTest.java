package org.numtower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.numtower.testing.Reprs;

/**
 * Holds every operator on every pair of types to CPython 3.14's value, type and kind of error. The cases come from
 * src/test/python/tower_cases.py; {@code -Dnumtower.answers=FILE} checks a fresh file of them instead.
 */
class PythonAnswersTest {
    private static final double TOLERANCE = 1e-12;

    private static final Map<Class<?>, String> ERRORS = Map.of(
            DivisionByZeroException.class, "!ZeroDivisionError",
            OverflowException.class, "!OverflowError",
            DomainException.class, "!ValueError",
            UnsupportedOperandException.class, "!TypeError");

    @Test
    void everyOperationGivesPythonsAnswer() throws IOException {
        List<String> cases = cases();
        List<String> failures = new ArrayList<>();
        for (String line : cases) {
            List<String> fields = List.of(line.split("\t"));
            String actual = answer(fields.get(0), fields.subList(1, fields.size() - 1));
            if (!agrees(fields.get(fields.size() - 1), actual)) {
                failures.add(line + "\tbut got " + actual);
            }
        }
        assertFalse(cases.isEmpty());
        assertEquals(0, failures.size(), () -> String.join("\n", failures));
    }

    private static List<String> cases() throws IOException {
        String fresh = System.getProperty("numtower.answers");
        if (fresh != null) {
            return Files.readAllLines(Path.of(fresh));
        }
        try (InputStream in = PythonAnswersTest.class.getResourceAsStream("python-answers.tsv")) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private static boolean agrees(String expected, String actual) {
        if (!expected.startsWith("~") || actual.startsWith("!")) {
            return expected.equals(actual);
        }
        Complex wanted = (Complex) Reprs.read(expected.substring(1));
        Complex found = (Complex) Reprs.read(actual);
        if (wanted instanceof Complex128 && wanted.isZero()) {
            // After an overflow, CPython takes these signs from the sign of a NaN, which depends on the processor.
            return found instanceof Complex128 && found.isZero();
        } else if (wanted.getClass() != found.getClass() || wanted.equals(found)) {
            return wanted.repr().equals(actual);
        }
        return size(wanted.subtract(found)) <= TOLERANCE * size(wanted);
    }

    private static double size(Numeric number) {
        Complex128 z = Complex128.from((Complex) number);
        return Math.max(Math.abs(z.re()), Math.abs(z.im()));
    }

    private static String answer(String operation, List<String> operands) {
        List<Numeric> x = operands.stream().map(Reprs::read).toList();
        try {
            return show(
                    switch (x.size()) {
                        case 1 -> unary(operation, x.get(0));
                        case 2 -> binary(operation, x.get(0), x.get(1));
                        default -> x.get(0).modPow(x.get(1), x.get(2));
                    });
        } catch (ArithmeticException | UnsupportedOperandException e) {
            return ERRORS.getOrDefault(e.getClass(), "!" + e);
        }
    }

    private static String show(Object result) {
        if (result instanceof DivMod<?, ?> pair) {
            return pair.quotient().repr() + "; " + pair.remainder().repr();
        } else if (result instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        return ((Numeric) result).repr();
    }

    private static Object unary(String operation, Numeric x) {
        return switch (operation) {
            case "bool" -> !x.isZero();
            case "neg" -> x instanceof Decimal d ? d.negate() : ((Complex) x).negate();
            case "abs" -> x instanceof Decimal d ? d.abs() : ((Complex) x).abs();
            case "floor" -> x instanceof Decimal d ? d.floor() : ((Real) x).floor();
            case "ceil" -> x instanceof Decimal d ? d.ceil() : ((Real) x).ceil();
            case "trunc" -> x instanceof Decimal d ? d.trunc() : ((Real) x).trunc();
            case "round" -> x instanceof Decimal d ? d.round() : ((Real) x).round();
            case "float" -> x instanceof Decimal d ? Float64.of(d.doubleValue()) : Float64.from((Real) x);
            default -> throw new AssertionError(operation);
        };
    }

    private static Object binary(String operation, Numeric x, Numeric y) {
        return switch (operation) {
            case "==" -> x.isEqualTo(y);
            case "<" -> x.isLessThan(y);
            case "<=" -> x.isAtMost(y);
            case ">" -> x.isGreaterThan(y);
            case ">=" -> x.isAtLeast(y);
            case "divmod" -> x.divMod(y);
            case "round" ->
                x instanceof Decimal d ? d.round(((Int) y).intValue()) : ((Real) x).round(((Int) y).intValue());
            default ->
                Arrays.stream(Operator.values())
                        .filter(operator -> operator.symbol().equals(operation))
                        .findAny()
                        .orElseThrow()
                        .apply(x, y);
        };
    }
}
