package org.numtower.benchmarks.runners;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Shape;
import org.numtower.benchmarks.workloads.Workload;

class RaceTest {
    private static final Schedule ONE_PASS = new Schedule(0, 0, 0, 1, 0);
    private static final Entrant NUMTOWER = Entrant.numtower("scalar,-Xms32m");

    /** A runner whose every time and checksum is 1. */
    static final class Wrong {
        public static void main(String[] arguments) {
            System.out.println("Wrong");
            new BufferedReader(new InputStreamReader(System.in, US_ASCII))
                    .lines()
                    .filter(line -> line.matches("(load|time|check).*"))
                    .forEach(request -> System.out.println(1));
        }
    }

    @Test
    void aMissingPeerIsSkipped() throws IOException {
        Entrant missing = new Entrant(Library.GMP, "GMP", List.of("no-such-runner"));
        try (Race race = new Race(List.of(NUMTOWER, missing), ONE_PASS)) {
            race.load(Operands.of(Shape.BINARY, 50));
            assertEquals(Set.of(NUMTOWER), race.time(Workload.FRACTION_ADD).keySet());
        }
    }

    @Test
    void entrantsThatDisagreeStopTheRace() {
        Entrant wrong = new Entrant(Library.GMP, "GMP", Entrant.java("scalar", Wrong.class));
        try (Race race = new Race(List.of(NUMTOWER, wrong), ONE_PASS)) {
            race.load(Operands.of(Shape.FIBONACCI, 50));
            assertThrows(IllegalStateException.class, () -> race.time(Workload.MULTIPLY));
        }
    }
}
