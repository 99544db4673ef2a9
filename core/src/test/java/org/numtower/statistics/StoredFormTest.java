package org.numtower.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class StoredFormTest {
    private static final HexFormat HEX = HexFormat.of();

    /** These bytes are promised for good. They are put together here as docs/stored-forms.md describes them. */
    @Test
    void hasTheDocumentedBytes() {
        assertArrayEquals(sealed("01 53 00"), new ExactSum().toByteArray());
        assertArrayEquals(sealed("01 53 01"), ExactSum.of(-0.0).toByteArray());
        assertArrayEquals(
                sealed("01 53 04"), ExactSum.of(1, Double.POSITIVE_INFINITY).toByteArray());
        assertArrayEquals(
                sealed("01 53 08"), ExactSum.of(Double.NEGATIVE_INFINITY).toByteArray());
        assertArrayEquals(sealed("01 53 0c"), ExactSum.of(Double.NaN).toByteArray());
        assertArrayEquals(
                sealed("01 53 02 0002 00000001 fb"), ExactSum.of(-1, -0.25).toByteArray());
        assertArrayEquals(
                sealed("01 4d 0000000000000002 02 0001 00000001 07 02 0002 00000001 25"),
                Moments.of(3, 0.5).toByteArray());
        assertArrayEquals(
                sealed("01 50 0000000000000001 02 0000 00000001 02 02 0000 00000001 04"
                        + "02 0000 00000001 03 02 0000 00000001 09 02 0000 00000001 06"),
                PairMoments.of(new long[] {2}, new long[] {3}).toByteArray());
    }

    @Test
    void opensTheSerializedFormOfTheFirstVersion() throws Exception {
        String stream = "aced000573720022" + HEX.formatHex("org.numtower.statistics.StoredForm".getBytes("US-ASCII"))
                + "00000000000000010200015b000562797465737400025b427870757200025b42acf317f8060854e002000078700000000e"
                + HEX.formatHex(sealed("01 53 02 0002 00000001 fb"));
        assertEquals(-1.25, ((ExactSum) deserialize(HEX.parseHex(stream))).doubleValue());
    }

    @Test
    void comesBackWhole() throws Exception {
        Random random = new Random(23);
        for (int round = 0; round < 60; round++) {
            double[] x = Samples.column(random, round % 6);
            double[] y = Samples.column(random, round % 6);
            if (round % 12 == 1) {
                x[0] = Double.NEGATIVE_INFINITY;
            }
            assertArrayEquals(ExactSum.of(x).toByteArray(), ((ExactSum) copy(ExactSum.of(x))).toByteArray());
            assertArrayEquals(Moments.of(x).toByteArray(), ((Moments) copy(Moments.of(x))).toByteArray());
            PairMoments pairs = PairMoments.of(x, y);
            assertArrayEquals(pairs.toByteArray(), ((PairMoments) copy(pairs)).toByteArray());
        }
    }

    @Test
    void refusesEveryFlippedBitAndEveryCut() {
        byte[] good = Moments.of(0.1, 7).toByteArray();
        for (int bit = 0; bit < 8 * good.length; bit++) {
            byte[] flipped = good.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            byte[] cut = Arrays.copyOf(good, bit / 8);
            assertThrows(IllegalArgumentException.class, () -> Moments.fromByteArray(flipped));
            assertThrows(IllegalArgumentException.class, () -> Moments.fromByteArray(cut));
            assertThrows(InvalidObjectException.class, () -> copy(new StoredForm(cut)));
        }
        assertThrows(IllegalArgumentException.class, () -> ExactSum.fromByteArray(good));
    }

    @Test
    void refusesWhatNoDataGivesThoughItsChecksumIsRight() {
        for (String sum : List.of(
                "02 53 00",
                "01 53 03",
                "01 53 10",
                "01 53 00 00",
                "01 53 02 0001 00000001 02",
                "01 53 02 0000 00000002 0001",
                "01 53 02 ffff 00000001 01",
                "01 53 02 0000 7fffffff 01",
                "01 53 02 0000 ffffffff 01")) {
            assertThrows(IllegalArgumentException.class, () -> ExactSum.fromByteArray(sealed(sum)), sum);
        }
        String one = "02 0000 00000001 01";
        String nine = "02 0000 00000001 09";
        for (String moments : List.of(
                "ffffffffffffffff" + one + one,
                "0000000000000000" + one + one,
                "0000000000000002 00 00",
                "0000000000000002" + one + "04",
                "0000000000000002" + nine + one)) {
            assertThrows(
                    IllegalArgumentException.class, () -> Moments.fromByteArray(sealed("014d" + moments)), moments);
        }
        byte[] overCorrelated = sealed("01 50 0000000000000002" + one + one + one + one + nine);
        assertThrows(IllegalArgumentException.class, () -> PairMoments.fromByteArray(overCorrelated));
    }

    private static byte[] sealed(String hex) {
        byte[] body = HEX.parseHex(hex.replace(" ", ""));
        CRC32 crc = new CRC32();
        crc.update(body);
        return ByteBuffer.allocate(body.length + 4)
                .put(body)
                .putInt((int) crc.getValue())
                .array();
    }

    private static Object copy(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return deserialize(bytes.toByteArray());
    }

    private static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
