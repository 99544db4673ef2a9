package org.numtower.kernel.limbs;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.nio.ByteBuffer;

/** Converts between naturals and unsigned big-endian bytes, the only form in which a BigInteger shows its digits. */
final class ByteStrings {
    /** Seven bytes are the most that {@link Naturals#bitsAt} gives at once, and the most that fit a limb. */
    private static final int STEP = 7;

    private ByteStrings() {}

    /** Returns the bytes of a natural, with some leading zeros. */
    static byte[] write(long[] a) {
        int steps = (int) ((long) a.length * BITS / (STEP * Byte.SIZE)) + 1;
        ByteBuffer bytes = ByteBuffer.allocate(steps * STEP + 1);
        // Each word's top byte is overwritten by the next word's lowest.
        for (int i = 0; i < steps; i++) {
            bytes.putLong((steps - 1 - i) * STEP, Naturals.bitsAt(a, (long) i * STEP * Byte.SIZE));
        }
        return bytes.array();
    }

    /** Returns the natural that some bytes hold. */
    static long[] read(byte[] bytes) {
        long[] limbs = new long[Limbs.count((long) bytes.length * Byte.SIZE)];
        int index = 0;
        long pending = 0;
        int pendingBits = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            long next = Byte.toUnsignedLong(bytes[i]);
            pending |= next << pendingBits;
            pendingBits += Byte.SIZE;
            if (pendingBits >= BITS) {
                limbs[index++] = pending & MASK;
                pendingBits -= BITS;
                pending = next >> (Byte.SIZE - pendingBits);
            }
        }
        if (pending != 0) {
            limbs[index] = pending;
        }
        return Naturals.trim(limbs);
    }
}
