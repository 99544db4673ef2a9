package org.numtower.cli.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;

/** Tells from bytes alone how text was saved. The locale has no say. */
public final class Encodings {
    private Encodings() {}

    /** Returns UTF-16 or UTF-32 where the input's first bytes show it, by a byte-order mark or by their zeros. */
    public static Optional<Charset> wide(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(start, 0xFF, 0xFE) || isMostlyAsciiUnits(start, 0)) {
            return Optional.of(UTF_16LE);
        }
        if (startsWith(start, 0xFE, 0xFF) || isMostlyAsciiUnits(start, 1)) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    /** Whether first bytes that are not wide text hold a zero, or a control character while not being UTF-8. */
    public static boolean isBinary(byte[] start) {
        boolean control = false;
        for (byte b : start) {
            if (b == 0) {
                return true;
            }
            control |= b > 0 && b < 0x1A && !Character.isWhitespace(b);
        }
        return control && !isUtf8(start, false);
    }

    /**
     * Decodes one line as UTF-8 if it is that, and else as Windows-1252.
     *
     * @param bytes the line, one byte in each character
     */
    public static String decodeUnmarked(String bytes) {
        byte[] line = bytes.getBytes(ISO_8859_1);
        if (isUtf8(line, true) && !hasTimesBeforeFraction(bytes)) {
            return new String(line, UTF_8);
        }
        return new String(line, Charset.forName("windows-1252"));
    }

    // In Windows-1252 these pairs happen to be well-formed UTF-8, of code points that Unicode has not assigned.
    private static boolean hasTimesBeforeFraction(String bytes) {
        return bytes.contains("×¼") || bytes.contains("×½") || bytes.contains("×¾");
    }

    private static boolean isUtf8(byte[] bytes, boolean complete) {
        return !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), complete)
                .isError();
    }

    /** Whether no 16-bit unit is zero and over a third are ASCII text, taking the low byte at this offset. */
    private static boolean isMostlyAsciiUnits(byte[] bytes, int lowOffset) {
        int units = bytes.length / 2;
        int ascii = 0;
        for (int i = 0; i < units; i++) {
            byte low = bytes[2 * i + lowOffset];
            byte high = bytes[2 * i + 1 - lowOffset];
            if (high == 0 && low == 0) {
                return false;
            }
            if (high == 0 && (low >= ' ' || (low > 0 && Character.isWhitespace(low)))) {
                ascii++;
            }
        }
        return 3 * ascii > units;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
