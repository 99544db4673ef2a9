package org.numtower.cli.shell;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.data.Encodings;

/**
 * The lines of a file or a pipe, whatever its encoding and line ends. It never waits for input past the end of the
 * line that it returns, so another program can hold a conversation with the calculator.
 */
final class LineInput {
    private static final int SAMPLE_SIZE = 4096;
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";

    private final BufferedReader reader;
    private final boolean wide;

    /** Reads the first bytes to find the encoding; throws {@link CharConversionException} if they are not text. */
    LineInput(InputStream in) throws IOException {
        byte[] start = readStart(in);
        Optional<Charset> charset = Encodings.wide(start);
        wide = charset.isPresent();
        if (!wide && Encodings.isBinary(start)) {
            throw notText();
        }
        InputStream stream = new SequenceInputStream(new ByteArrayInputStream(start), in);
        // Latin-1 keeps each byte as it is, so that a line can be decoded once it is whole.
        reader = new BufferedReader(new InputStreamReader(stream, charset.orElse(StandardCharsets.ISO_8859_1)));
    }

    /** Returns the next line, or null at the end; throws {@link CharConversionException} if it is not text. */
    @Nullable
    String next() throws IOException {
        String line = reader.readLine();
        if (line == null) {
            return null;
        }
        if (line.indexOf('\0') >= 0) {
            throw notText();
        }
        return withoutMarks(wide ? line : Encodings.decodeUnmarked(line));
    }

    // Files joined by cat have their marks on inner lines too.
    private static String withoutMarks(String line) {
        int from = line.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        int to = line.length() - (line.endsWith(DOS_END_OF_FILE) ? 1 : 0);
        return line.substring(from, to);
    }

    /** Returns what has arrived: at least two bytes, as no shorter line needs an answer. */
    private static byte[] readStart(InputStream stream) throws IOException {
        byte[] sample = new byte[SAMPLE_SIZE];
        int length = 0;
        while (length < 2) {
            int count = stream.read(sample, length, sample.length - length);
            if (count < 0) {
                break;
            }
            length += count;
        }
        return Arrays.copyOf(sample, length);
    }

    private static CharConversionException notText() {
        return new CharConversionException("it holds binary data, not text");
    }
}
