package org.numtower.cli.shell;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;

/** Standard output or standard error. A write that fails throws {@link UncheckedIOException}. */
final class Channel {
    /** The looks that text can take, with their ANSI codes. */
    enum Style {
        ERROR("1;31"),
        WARNING("1;33"),
        ACCENT("36"),
        FAINT("2");

        private final String code;

        Style(String code) {
            this.code = code;
        }
    }

    private static final int PIECE = 8192;

    private final Writer writer;
    private final boolean terminal;
    private final boolean colour;

    Channel(Writer writer, boolean terminal, boolean colour) {
        this.writer = writer;
        this.terminal = terminal;
        this.colour = terminal && colour;
    }

    Channel(OutputStream stream, boolean terminal, boolean colour) {
        this(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), terminal, colour);
    }

    boolean isTerminal() {
        return terminal;
    }

    /** Returns the text in that style, or as it is where this channel has no colour. */
    String paint(Style style, String text) {
        return colour && !text.isEmpty() ? "\033[" + style.code + "m" + text + "\033[0m" : text;
    }

    /** Writes the parts at once. They come apart so that a result of millions of digits is not copied to join them. */
    void write(String... parts) {
        try {
            for (String part : parts) {
                writeInPieces(part);
            }
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Tells whether the message of a failed write says that the reader has gone. Java gives no error number, and the
     * system translates its text, so this asks a closed pipe of its own for the words.
     */
    static boolean meansClosedPipe(String message) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (message.equals(closed.getMessage())) {
                return true;
            }
        }
        return message.contains("pipe");
    }

    // A terminal takes long to scroll through millions of digits, so Ctrl-C must work here too.
    private void writeInPieces(String text) throws IOException {
        for (int from = 0; from < text.length(); from += PIECE) {
            if (from > 0 && Thread.currentThread().isInterrupted()) {
                writer.write('\n');
                throw new CancellationException();
            }
            writer.write(text, from, Math.min(PIECE, text.length() - from));
        }
    }
}
