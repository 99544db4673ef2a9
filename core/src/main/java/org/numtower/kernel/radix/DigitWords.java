package org.numtower.kernel.radix;

import java.nio.ByteBuffer;

/** Reads and writes ASCII decimal digits eight at a time, as the bytes of a word. */
final class DigitWords {
    private static final long EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030_3030_3030_3030L;

    private DigitWords() {}

    /** Writes the 15 or 18 digits of a value, with any leading zeros, so that they end at an index. */
    static void write(long value, int digits, ByteBuffer text, int end) {
        long upper = value / EIGHT_DIGITS;
        if (digits == DecimalTables.GROUP_DIGITS) {
            // The byte that this leaves empty is written next.
            text.putLong(end - digits, spread(upper) << Byte.SIZE);
        } else {
            int top = (int) (upper / EIGHT_DIGITS);
            text.putShort(end - digits, (short) ((top / 10) << Byte.SIZE | top % 10 | ZEROS));
            text.putLong(end - 2 * Long.BYTES, spread(upper - top * EIGHT_DIGITS));
        }
        text.putLong(end - Long.BYTES, spread(value - upper * EIGHT_DIGITS));
    }

    // Halves the digits three times. One product and a shift divide all the parts at once, by 100 and then by 10.
    private static long spread(long value) {
        long fours = value + ((value * 109_951_163) >> 40) * ((1L << 32) - 10_000);
        long twos = fours + ((fours * 10_486) >> 20 & 0x0000_007F_0000_007FL) * ((1 << 16) - 100);
        return (twos + ((twos * 103) >> 10 & 0x000F_000F_000F_000FL) * ((1 << 8) - 10)) | ZEROS;
    }

    /** Cuts a part of a text into runs of 15 or 18 digits from its end, and returns their values from the lowest. */
    @SuppressWarnings("deprecation") // This getBytes drops each character's upper byte, which a digit does not have.
    static long[] read(String text, int from, int to, int digits) {
        long[] values = new long[(to - from + digits - 1) / digits];
        byte[] bytes = new byte[values.length * digits];
        text.getBytes(from, to, bytes, bytes.length - (to - from));
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        for (int i = 0, end = bytes.length; i < values.length; i++, end -= digits) {
            long upper = digits == DecimalTables.GROUP_DIGITS
                    ? gather(buffer.getLong(end - digits) >> Byte.SIZE)
                    : ((bytes[end - digits] & 15) * 10 + (bytes[end - digits + 1] & 15)) * EIGHT_DIGITS
                            + gather(buffer.getLong(end - 2 * Long.BYTES));
            values[i] = upper * EIGHT_DIGITS + gather(buffer.getLong(end - Long.BYTES));
        }
        return values;
    }

    // Undoes spread. A byte of zero counts as the digit.
    private static long gather(long word) {
        long ones = word & ~ZEROS;
        long twos = ones - (ones >> 8 & 0x00FF_00FF_00FF_00FFL) * ((1 << 8) - 10);
        long fours = twos - (twos >> 16 & 0x0000_FFFF_0000_FFFFL) * ((1 << 16) - 100);
        return fours - (fours >> 32) * ((1L << 32) - 10_000);
    }
}
