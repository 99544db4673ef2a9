package org.numtower.statistics;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.numtower.Fraction;
import org.numtower.Int;

/**
 * The bytes of an accumulator, and the proxy through which Java serializes them. The bytes, this class's name and its
 * field are promised for good: see docs/stored-forms.md.
 */
final class StoredForm implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    static final byte SUM = 'S';
    static final byte MOMENTS = 'M';
    static final byte PAIR_MOMENTS = 'P';

    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 2;

    /** The count, which a sum does not have, and the sums of an accumulator. */
    @SuppressWarnings("ArrayRecordComponent")
    record Parts(long count, ExactSum[] sums) {}

    /** What the accumulator's {@code toByteArray} gave. */
    private final byte[] bytes;

    StoredForm(byte[] bytes) {
        this.bytes = bytes;
    }

    static byte[] write(byte type, long count, ExactSum... sums) {
        byte[][] fields = new byte[sums.length][];
        int length = HEADER_BYTES + (type == SUM ? 0 : Long.BYTES) + Integer.BYTES;
        for (int i = 0; i < sums.length; i++) {
            fields[i] = field(sums[i]);
            length += fields[i].length;
        }
        ByteBuffer out = ByteBuffer.allocate(length).put(VERSION).put(type);
        if (type != SUM) {
            out.putLong(count);
        }
        for (byte[] field : fields) {
            out.put(field);
        }
        return out.putInt(checksum(out.array())).array();
    }

    /** Reads exactly what {@link #write} can give for this type, and refuses all else. */
    static Parts read(byte[] bytes, byte type, int sumCount) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length <= HEADER_BYTES + Integer.BYTES) {
            throw damaged("it is cut short");
        } else if (in.get() != VERSION) {
            throw new IllegalArgumentException("unknown version " + bytes[0] + " of a stored accumulator");
        } else if (in.getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
            throw damaged("its checksum is wrong");
        } else if (in.get() != type) {
            throw new IllegalArgumentException("the bytes store another kind of accumulator");
        }
        try {
            long count = type == SUM ? 0 : in.getLong();
            ExactSum[] sums = new ExactSum[sumCount];
            Arrays.setAll(sums, i -> readSum(in));
            if (count < 0 || !Arrays.equals(bytes, write(type, count, sums))) {
                throw damaged("no accumulator is written that way");
            }
            return new Parts(count, sums);
        } catch (BufferUnderflowException e) {
            throw damaged("it is cut short");
        }
    }

    static IllegalArgumentException damaged(String cause) {
        return new IllegalArgumentException("a stored accumulator is damaged: " + cause);
    }

    /** Returns the error for a stream that holds an accumulator's own fields, which nothing has checked. */
    static InvalidObjectException bypassed() {
        return new InvalidObjectException("an accumulator can be read only through " + StoredForm.class.getName());
    }

    private static byte[] field(ExactSum sum) {
        if (!ExactSum.hasDigits(sum.state())) {
            return new byte[] {(byte) sum.state()};
        }
        Fraction value = sum.toFraction();
        byte[] numerator = value.numerator().toByteArray();
        return ByteBuffer.allocate(1 + Short.BYTES + Integer.BYTES + numerator.length)
                .put((byte) sum.state())
                .putShort((short) value.denominator().lowestSetBit())
                .putInt(numerator.length)
                .put(numerator)
                .array();
    }

    private static ExactSum readSum(ByteBuffer in) {
        int state = in.get();
        if (!ExactSum.hasDigits(state)) {
            return ExactSum.restore(state, Int.ZERO, 0);
        }
        int places = Short.toUnsignedInt(in.getShort());
        int length = in.getInt();
        if (length < 1 || length > in.remaining()) {
            throw damaged("a sum cannot have " + length + " bytes");
        }
        byte[] numerator = new byte[length];
        in.get(numerator);
        return ExactSum.restore(state, Int.fromByteArray(numerator), places);
    }

    /** Returns the checksum of all but the last four bytes, where it is kept. */
    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        if (bytes == null || bytes.length < HEADER_BYTES) {
            throw new InvalidObjectException("a stored accumulator has no bytes");
        }
        try {
            return switch (bytes[1]) {
                case MOMENTS -> Moments.fromByteArray(bytes);
                case PAIR_MOMENTS -> PairMoments.fromByteArray(bytes);
                default -> ExactSum.fromByteArray(bytes);
            };
        } catch (IllegalArgumentException e) {
            throw new InvalidObjectException(e.getMessage());
        }
    }
}
