package org.numtower.cli.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;

/**
 * The characters of a data file in any encoding, without its byte order mark.
 *
 * <p>Only bytes beyond ASCII tell UTF-8 from Windows-1252, and the first may come at the very end. Punctuation is the
 * same in both. So such a file is parsed with one character for each byte, and each piece of text is {@linkplain #decode
 * decoded} once it is whole.
 */
final class SavedText extends Reader {
    private static final int START_BYTES = 1 << 18;
    private static final int MIN_START_LENGTH = 8192;
    private static final int START_LINES = 100;
    private static final int ENCODING_BYTES = 4096;
    private static final int MAX_GROWTH = 256;
    private static final String UTF_8_MARK = "ï»¿";

    private final Reader reader;
    private final boolean isWide;
    private final String start;

    private final long maxLength;
    private final long expectedLength;
    private long length;

    SavedText(InputStream in, long maxLength) throws IOException {
        byte[] bytes = in.readNBytes(START_BYTES);
        byte[] first = Arrays.copyOf(bytes, Math.min(bytes.length, ENCODING_BYTES));
        Optional<Charset> wide = Encodings.wide(first);
        if (wide.isEmpty() && Encodings.isBinary(first)) {
            throw new DataException("it holds binary data, not text");
        }
        Charset charset = wide.orElse(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, charset);
        int mark = text.startsWith("\uFEFF") ? 1 : text.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0;
        this.isWide = wide.isPresent();
        boolean isShort = bytes.length < START_BYTES;
        this.start = text.substring(mark, isShort ? text.length() : Math.max(mark, endOfFirstLines(text)));
        this.maxLength = maxLength;
        this.expectedLength = isShort || isWide ? 0 : bytes.length + remaining(in);
        InputStream again = new ByteArrayInputStream(bytes);
        this.reader = new InputStreamReader(isShort ? again : new SequenceInputStream(again, in), charset);
        reader.skip(mark);
    }

    /** Returns what is left of a file, but only what has arrived of a pipe. */
    private static long remaining(InputStream in) {
        try {
            return in.available();
        } catch (IOException unknown) {
            return 0;
        }
    }

    /** Returns the first lines, which are still to be read. They are all of a short file. */
    String start() {
        return start;
    }

    private static int endOfFirstLines(String text) {
        int end = text.indexOf('\n', MIN_START_LENGTH);
        for (int lines = 0; end >= 0 && lines < START_LINES; lines++) {
            end = text.indexOf('\n', end + 1);
        }
        end = end >= 0 ? end : Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        return end >= 0 ? end : text.length();
    }

    /** Returns the text that some of the characters stand for, with each accent joined to its letter as a keyboard types it. */
    String decode(String raw) {
        return isWide ? Normalizer.normalize(raw, Normalizer.Form.NFC) : decodeBytes(raw);
    }

    /** Does the same for text that has one byte in each character. */
    static String decodeBytes(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (bytes.charAt(i) > Byte.MAX_VALUE) {
                return Normalizer.normalize(Encodings.decodeUnmarked(bytes), Normalizer.Form.NFC);
            }
        }
        return bytes;
    }

    /**
     * Returns the next length for an array that the text read so far has filled. Fresh memory is slow to touch, so where the
     * file's size is known, the array is made long enough for the rest of it at once.
     */
    int roomFor(long filled) {
        double growth =
                length < START_BYTES || expectedLength < length ? 2 : 1.1 * (double) expectedLength / (double) length;
        // Java refuses the longest length with an OutOfMemoryError, which is what it would be.
        return (int) ((double) filled * Math.min(growth, MAX_GROWTH) + 1);
    }

    /** Tells whether the file is in UTF-16 or UTF-32, and so gives its true characters. */
    boolean isWide() {
        return isWide;
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
        int read = reader.read(buffer, offset, count);
        length += Math.max(read, 0);
        if (length > maxLength) {
            throw new DataException("it passes the limit of " + Wording.grouped(maxLength) + " characters");
        }
        return read;
    }

    /** The stream is its opener's to close. */
    @Override
    public void close() {}
}
