package org.numtower.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

class CountTest {
    @Test
    void runsAndRoundsMustBePositive() {
        assertEquals(40, CommandLine.populateCommand(new Field(), "--rounds=40").rounds);
        for (String option : List.of("--rounds=0", "--runs=0", "--runs=-1", "--rounds=9999999999")) {
            assertThrows(ParameterException.class, () -> CommandLine.populateCommand(new Field(), option), option);
        }
    }
}
