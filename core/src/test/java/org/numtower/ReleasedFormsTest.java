package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ObjectInputStream;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.numtower.JsonTest.Library;

/** What users stored with a release must open whole. The files hold what those releases really wrote. */
class ReleasedFormsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "released-forms.tsv", delimiter = '\t', quoteCharacter = '\'')
    void everyStoredFormOfAValueOpens(ArgumentsAccessor row) throws Exception {
        Class<?> type = Class.forName("org.numtower." + row.getString(1));
        byte[] stream = Base64.getDecoder().decode(row.getString(6));
        for (Object value : List.of(
                Library.JACKSON_2.read(row.getString(3), type),
                Library.JACKSON_3.read(row.getString(4), type),
                Library.GSON.read(row.getString(5), type),
                new ObjectInputStream(new ByteArrayInputStream(stream)).readObject())) {
            assertEquals(type, value.getClass());
            assertEquals(row.getString(2), value.toString());
        }
    }

    @Test
    void aStoredFormatOpens() throws Exception {
        try (var in = new ObjectInputStream(ReleasedFormsTest.class.getResourceAsStream("exact-format-0.2.0.ser"))) {
            assertEquals("1.233,33%", ((ExactFormat) in.readObject()).format(Fraction.of(37, 3)));
        }
    }
}
