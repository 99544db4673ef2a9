package org.numtower.cli.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --digits}, by itself and beside the other options. */
class DigitsOptionTest {
    @Test
    void showsSoManyDigits() {
        assertEquals(Run.showing("3.1416", "2"), Run.of("--digits", "5", "pi", "sqrt(2)^2"));
        assertEquals(1002, Run.of("--digits=1,000", "pi").out().length());
    }

    @Test
    void goesWithTheOtherOptions() {
        assertEquals(Run.showing("3.14", "0.(3)"), Run.of("--digits", "3", "--as", "decimal", "pi", "sqrt(1/9)"));
        assertEquals(Run.showing("3.14159265358979323846"), Run.of("--digits", "3", "--format", ".20f", "pi"));
        assertEquals(Run.showing("1.41", "0.5"), Run.of("--digits", "3", "--python", "math.sqrt(2)", "1/2"));
        assertEquals(
                Run.showing("{\"line\":1,\"type\":\"ExactReal\",\"value\":\"3.14\"}"),
                Run.of("--digits", "3", "--json", "pi"));
    }

    @Test
    void aPipeGetsNoHint() {
        assertEquals(Run.showing("0.10000000000000000555"), Run.of("format(1e-1, '.20f')"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "many", "1.5", "10000001", "99999999999"})
    void refusesWhatIsNoCount(String count) {
        Run run = Run.of("--digits", count, "pi");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("from 1 to 10,000,000"), run.err());
    }
}
