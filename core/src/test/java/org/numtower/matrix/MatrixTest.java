package org.numtower.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.NumberParseException;
import org.numtower.OverflowException;
import org.numtower.Rational;

class MatrixTest {
    private static final String TEXT = "[[1, 1/2, 0], [-3, 1/4, 100]]";
    private static final Matrix WIDE = Matrix.parse(TEXT);

    /** {@link #WIDE}, as it is serialized in every release. */
    private static final String STORED =
            "rO0ABXNyACBvcmcubnVtdG93ZXIubWF0cml4LlNlcmlhbE1hdHJpeAAAAAAAAAABAgABTAAEdGV4dHQAEkxqYXZhL2xh"
                    + "bmcvU3RyaW5nO3hwdAAdW1sxLCAxLzIsIDBdLCBbLTMsIDEvNCwgMTAwXV0=";

    @Test
    void everyFactoryGivesTheSameMatrix() {
        List<List<Rational>> rows = List.of(
                List.of(Int.ONE, Fraction.of(1, 2), Int.ZERO), List.of(Int.of(-3), Fraction.of(1, 4), Int.of(100)));
        BigDecimal[][] decimals = {
            {BigDecimal.ONE, new BigDecimal("0.50"), BigDecimal.ZERO},
            {new BigDecimal(-3), new BigDecimal(".25"), new BigDecimal("1E+2")}
        };
        for (Matrix same : List.of(
                Matrix.of(rows),
                Matrix.from(decimals),
                Matrix.from(new double[][] {{1, 0.5, -0.0}, {-3, 0.25, 100}}),
                Matrix.of(new long[][] {{4, 2, 0}, {-12, 1, 400}}).multiply(Fraction.of(1, 4)),
                Matrix.parse(" [ [1,0.5 , 0],\n[-3, 2/8, 1e2] ] "))) {
            assertEquals(WIDE, same);
            assertEquals(WIDE.hashCode(), same.hashCode());
            assertEquals(TEXT, same.toString());
        }
        assertEquals(Matrix.ofColumn(1, -3), Matrix.ofColumn(WIDE.column(0)));
        assertEquals(Fraction.from(0.1), Matrix.from(new double[][] {{0.1}}).get(0, 0));
        assertNotEquals(Matrix.ofColumn(1, 2), Matrix.ofColumn(1, 2).transpose());
    }

    @Test
    void nothingChangesAMatrix() {
        List<Fraction> row = new ArrayList<>(List.of(Fraction.ONE));
        Matrix one = Matrix.of(List.of(row));
        row.set(0, Fraction.ZERO);
        assertEquals(Matrix.identity(1), one);
        assertThrows(UnsupportedOperationException.class, () -> one.row(0).set(0, Fraction.ZERO));
    }

    @Test
    void sumsAndMultiplesGoEntryByEntry() {
        assertEquals("[[2, 1, 0], [-6, 1/2, 200]]", WIDE.add(WIDE).toString());
        assertEquals(WIDE.multiply(3), WIDE.multiply(2).subtract(WIDE.negate()));
        assertEquals("[[1, -3], [1/2, 1/4], [0, 100]]", WIDE.transpose().toString());
    }

    @Test
    void anErrorSaysWhatIsWrongAndGivesTheSizes() {
        Matrix singular = Matrix.parse("[[1, 2], [2, 4]]");
        assertRefused("ragged: row 0 has a length of 2, and row 1 of 1", () -> Matrix.of(new long[][] {{1, 2}, {3}}));
        assertRefused("ragged: row 0 has a length of 1, and row 1 of 0", () -> Matrix.parse("[[3], []]"));
        assertRefused("a 0x0 matrix is empty", () -> Matrix.parse("[]"));
        assertRefused("a 1x0 matrix is empty", () -> Matrix.from(new double[1][0]));
        assertRefused("a -1x-1 matrix is empty", () -> Matrix.identity(-1));
        assertRefused("a sum needs matrices of one shape, not 2x3 and 2x2", () -> WIDE.add(singular));
        assertRefused("rows on the right, not 2x3 and 2x2", () -> WIDE.multiply(singular));
        assertRefused("a determinant needs a square matrix, not 2x3", WIDE::determinant);
        assertRefused("a power needs a square matrix, not 2x3", () -> WIDE.pow(0));
        assertRefused("needs a square matrix, not 2x3", () -> WIDE.solve(singular));
        assertRefused("a height of 2, not 3", () -> singular.solve(WIDE.transpose()));
        assertRefused("the 2x2 matrix is singular, so it has no inverse", () -> singular.pow(-1));
        assertRefused("the 2x2 matrix is singular", () -> singular.solve(singular));
        assertRefused("the 2x3 matrix has dependent columns", () -> WIDE.leastSquares(singular));
        assertRefused("NaN", () -> Matrix.from(new double[][] {{Double.NaN}}));
        assertThrows(OverflowException.class, () -> Matrix.from(new double[][] {{Double.NEGATIVE_INFINITY}}));
        assertThrows(IndexOutOfBoundsException.class, () -> WIDE.get(0, 3));
    }

    private static void assertRefused(String message, Executable call) {
        String actual = assertThrows(DomainException.class, call).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aMatrixPastTheLimitIsRefusedBeforeAnyWork() {
        Matrix.EntryFunction never = (i, j) -> {
            throw new AssertionError("an entry was asked for");
        };
        assertEquals(
                "a 4001x4000 matrix would pass the limit of 16,000,000 entries",
                assertThrows(LimitException.class, () -> Matrix.of(4001, 4000, never))
                        .getMessage());
        assertThrows(LimitException.class, () -> Matrix.of(1 << 16, 1 << 16, never));
        Matrix column = Matrix.ofColumn(new long[4001]);
        assertThrows(LimitException.class, () -> column.multiply(column.transpose()));
        assertThrows(LimitException.class, () -> column.transpose().nullspace());
        assertThrows(LimitException.class, () -> column.transpose().findSolution(column.transpose()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|0", "[1]|1", "[[1]|4", "[[1,]]|4", "[[1] [2]]|5", "[[1, 2x]]|6", "[[1]] 2|6", "[[[1]]]|2"})
    void badTextIsRefusedWithItsPlace(String text, int index) {
        assertEquals(
                index,
                assertThrows(NumberParseException.class, () -> Matrix.parse(text))
                        .index());
    }

    @Test
    void aStoredMatrixReadsBack() throws Exception {
        assertEquals(STORED, Base64.getEncoder().encodeToString(serialize(WIDE)));
        assertEquals(WIDE, deserialize(Base64.getDecoder().decode(STORED)));
        assertThrows(InvalidObjectException.class, () -> deserialize(serialize(new SerialMatrix("[[1], []]"))));
        assertThrows(InvalidObjectException.class, () -> deserialize(serialize(new SerialMatrix(null))));
    }

    @Test
    void jsonHoldsAMatrixAsItsText() throws IOException {
        String json = '"' + TEXT + '"';
        var jackson2 = new com.fasterxml.jackson.databind.ObjectMapper();
        var jackson3 = new tools.jackson.databind.ObjectMapper();
        assertEquals(json, new Gson().toJson(WIDE));
        assertEquals(json, jackson2.writeValueAsString(WIDE));
        assertEquals(json, jackson3.writeValueAsString(WIDE));
        assertEquals(WIDE, new Gson().fromJson(json, Matrix.class));
        assertEquals(WIDE, jackson2.readValue(json, Matrix.class));
        assertEquals(WIDE, jackson3.readValue(json, Matrix.class));
    }

    private static byte[] serialize(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
