package org.numtower.cli.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlignedRowsTest {
    @Test
    void eachColumnIsAsWideAsItsLongestEntry() {
        assertEquals(Optional.of("[[ -2,    1],\n [3/2, -1/2]]"), AlignedRows.of("[[-2, 1], [3/2, -1/2]]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "[[]]",
                "[[], []]",
                "[[1, 2]]",
                "[[1, 2], [3]]",
                "[[1], [2, 3]]",
                "[[a], [b]]",
                "[[[1]], [[2]]]"
            })
    void whatIsNoMatrixIsLeftAlone(String text) {
        assertEquals(Optional.empty(), AlignedRows.of(text));
    }

    @Test
    void aMatrixThatWouldWrapOrScrollIsLeftAlone() {
        assertEquals(Optional.empty(), AlignedRows.of("[[1], [" + "7".repeat(170) + "]]"));
        assertEquals(Optional.empty(), AlignedRows.of("[" + "[1], ".repeat(50) + "[1]]"));
    }
}
