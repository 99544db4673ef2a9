package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.Complex;
import org.numtower.Complex128;

/** Runs the case files. The README beside them gives their notation and origin. */
class ConformanceTest {
    private static final Path CASES = Path.of("src/test/resources/conformance");
    private static final double TOLERANCE = 1e-12;

    static List<Path> files() throws IOException {
        try (Stream<Path> paths = Files.walk(CASES)) {
            return paths.filter(path -> path.toString().endsWith(".tsv"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyCaseGivesItsAnswer(Path file) throws IOException {
        TestSession calculator = switch (file.getParent().getFileName().toString()) {
            case "python" -> TestSession.python();
            case "business" -> TestSession.business();
            case "digits" -> TestSession.digits();
            default -> TestSession.exact();
        };
        List<String> cases = Files.readAllLines(file);
        List<String> failures = new ArrayList<>();
        for (String line : cases) {
            String[] fields = line.split("\t", -1);
            String answer = calculator.answer(fields[0]);
            if (!agrees(fields[1], answer)) {
                failures.add(fields[0] + "\n    expected " + fields[1] + "\n    but got  " + answer);
            }
        }
        assertFalse(cases.isEmpty(), file + " is empty");
        assertTrue(
                failures.isEmpty(), () -> failures.size() + " wrong in " + file + ":\n" + String.join("\n", failures));
    }

    private static boolean agrees(String expected, String answer) {
        if (!expected.startsWith("~") || answer.startsWith("!")) {
            return expected.equals(answer);
        }
        Complex128 wanted = Complex128.parse(expected.substring(1));
        Complex128 got = Complex128.parse(answer);
        return expected.contains("j") == answer.contains("j")
                && modulus((Complex) wanted.subtract(got)) <= TOLERANCE * modulus(wanted);
    }

    private static double modulus(Complex number) {
        return Math.hypot(number.real().doubleValue(), number.imag().doubleValue());
    }
}
