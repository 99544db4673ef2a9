package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamConstants;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.testing.Reprs;

/** The golden file pins the bytes. A later release may add lines to it, but must never change one. */
class SerialFormTest {
    private static final HexFormat HEX = HexFormat.of();

    @ParameterizedTest
    @CsvFileSource(resources = "serial-forms.tsv", delimiter = '\t')
    void theGoldenStreamsAreWrittenAndRead(String repr, String stream) throws Exception {
        assertEquals(stream, HEX.formatHex(write(Reprs.read(repr))));
        assertEquals(repr, ((Numeric) read(HEX.parseHex(stream))).repr());
    }

    @Test
    void valuesSurviveInsideOtherObjects() throws Exception {
        Fraction longer = Fraction.of(2, 3).pow(5000);
        Map<Numeric, List<Numeric>> map = new HashMap<>(Map.of(longer, List.of(longer, Int.ONE, Complex128.of(1, 2))));
        assertEquals(map, read(write(map)));
    }

    @ParameterizedTest
    @CsvSource({
        "01 51 00000001 01 00000001 00, denominator is not positive",
        "01 51 00000001 01 00000001 fe, denominator is not positive",
        "01 51 00000001 02 00000001 04, not in lowest terms",
        "01 51 00000001 00 00000001 05, not in lowest terms",
        "01 53 7a 00 00000001 00 0000000000000000, do not make a value",
        "01 53 66 00 00000001 ff 0000000000000000, do not make a value",
        "01 53 66 00 00000001 01 7fffffffffffffff, do not make a value",
        "01 53 66 00 00000001 01 8000000000000000, do not make a value",
        "01 53 69 00 00000001 01 0000000000000000, do not make a value",
        "01 53 71 00 00000001 01 0000000000000001, do not make a value",
        "02 49 00000001 01, unknown version 2",
        "01 5a, unknown type 90",
        "01 49 00000000, cannot have 0 bytes",
        "01 49 ffffffff, cannot have -1 bytes",
        "01 49 10000001, cannot have 268435457 bytes",
        "01 49 10000000 01, cut short"
    })
    void aDamagedStreamIsRefusedWithItsCause(String payload, String cause) throws IOException {
        byte[] stream = streamOf(SerialForm.class, true, HEX.parseHex(payload.replace(" ", "")));
        String message =
                assertThrows(InvalidObjectException.class, () -> read(stream)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aStreamBuiltFromTheDocumentedLayoutIsRead() throws Exception {
        assertEquals(
                Fraction.of(-1, 3), read(streamOf(SerialForm.class, true, HEX.parseHex("015100000001ff0000000103"))));
    }

    @ParameterizedTest
    @ValueSource(classes = {Int.class, Fraction.class, Float64.class, Complex128.class, Decimal.class})
    void aValueClassCannotBeReadWithoutTheProxy(Class<?> type) throws IOException {
        byte[] stream = streamOf(type, false, new byte[0]);
        String message =
                assertThrows(InvalidObjectException.class, () -> read(stream)).getMessage();
        assertTrue(message.contains("SerialForm"), message);
    }

    @Test
    void aFiltersLimitOnArraysHoldsForEveryInteger() throws Exception {
        Int longest = Int.ONE.shiftLeft(8 * 100 - 2);
        Int tooLong = longest.shiftLeft(2);
        ObjectInputFilter filter = ObjectInputFilter.Config.createFilter("maxarray=100;org.numtower.*;!*");
        assertEquals(longest, read(write(longest), filter));
        for (Object value : List.of(
                tooLong.toBigInteger(),
                tooLong,
                tooLong.toFraction(),
                Fraction.of(Int.ONE, tooLong),
                Decimal.parse(tooLong + "e-2"),
                DecimalContext.EXACT.parse("NaN" + tooLong))) {
            ObjectInputFilter limit = ObjectInputFilter.Config.createFilter("maxarray=100");
            assertThrows(InvalidClassException.class, () -> read(write(value), limit));
        }
    }

    @Test
    void aFilterThatOnlyListsClassesNeedNotListBytes() throws Exception {
        ObjectInputFilter onlyOurs = info ->
                info.serialClass() == null || info.serialClass().getName().startsWith("org.numtower.")
                        ? ObjectInputFilter.Status.ALLOWED
                        : ObjectInputFilter.Status.REJECTED;
        assertEquals(Int.TEN, read(write(Int.TEN), onlyOurs));
    }

    /** Lays out one object of a class with no fields, as the serialization specification describes. */
    private static byte[] streamOf(Class<?> type, boolean hasPayload, byte[] payload) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
        out.writeShort(ObjectStreamConstants.STREAM_VERSION);
        out.write(new byte[] {ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC});
        out.writeUTF(type.getName());
        out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
        out.writeByte(ObjectStreamConstants.SC_SERIALIZABLE | (hasPayload ? ObjectStreamConstants.SC_WRITE_METHOD : 0));
        out.writeShort(0);
        out.write(new byte[] {ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL});
        if (hasPayload) {
            out.write(new byte[] {ObjectStreamConstants.TC_BLOCKDATA, (byte) payload.length});
            out.write(payload);
            out.writeByte(ObjectStreamConstants.TC_ENDBLOCKDATA);
        }
        return bytes.toByteArray();
    }

    private static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] stream) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
            return in.readObject();
        }
    }

    private static Object read(byte[] stream, ObjectInputFilter filter) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
            in.setObjectInputFilter(filter);
            return in.readObject();
        }
    }
}
