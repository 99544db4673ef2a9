package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.impl.history.DefaultHistory;

/**
 * The prompt's history, kept in a file whose state never stops the prompt. JLine's own reader gives up on the whole
 * file, or throws, at one bad byte. The format is JLine's: a line holds the time in milliseconds, a colon and the entry,
 * with its backslashes and line ends escaped.
 */
final class HistoryFile extends DefaultHistory {
    /** Only this much of the file's end is read, and a longer file is cut down to the entries that can be recalled. */
    static final int MAX_BYTES = 1 << 22;

    /** Damage shows as a control character, or as the replacement for a byte that is not UTF-8. */
    private static final Pattern SOUND_LINE = Pattern.compile("(?:\\d{1,18}:)?+([^\\x00-\\x08\\x0B-\\x1F\\uFFFD]++)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\([nr\\\\])");

    private final File file;

    HistoryFile(String name) {
        this.file = new File(name);
    }

    /** Recalls the file's last sound lines. The line reader calls this as it attaches. */
    @Override
    public void load() {
        // Opening a named pipe would wait for ever.
        if (!file.isFile()) {
            return;
        }
        try {
            List<String> lines = lastSoundLines();
            lines.forEach(line -> internalAdd(Instant.now(), entryOf(line)));
            if (file.length() > MAX_BYTES) {
                Files.write(file.toPath(), lines, UTF_8);
            }
        } catch (IOException | InvalidPathException unusable) {
            // The history is then that of this run alone.
        }
    }

    @Override
    public void add(Instant time, String entry) {
        int before = last();
        super.add(time, entry);
        if (last() != before) {
            String escaped = entry.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
            append(time.toEpochMilli() + ":" + escaped + "\n");
        }
    }

    private List<String> lastSoundLines() throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
            long start = Math.max(0, in.length() - MAX_BYTES);
            byte[] bytes = new byte[(int) Math.min(in.length(), MAX_BYTES)];
            in.seek(start);
            in.readFully(bytes);
            List<String> lines = new String(bytes, UTF_8)
                    .lines()
                    .skip(start > 0 ? 1 : 0) // It may lack its beginning.
                    .filter(SOUND_LINE.asMatchPredicate())
                    .toList();
            return lines.subList(Math.max(0, lines.size() - DEFAULT_HISTORY_SIZE), lines.size());
        }
    }

    private static String entryOf(String line) {
        String escaped = SOUND_LINE.matcher(line).replaceFirst("$1");
        return ESCAPE.matcher(escaped)
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
    }

    private void append(String line) {
        try {
            if (!file.exists()) {
                createPrivately();
            }
            if (file.isFile()) {
                Files.write(file.toPath(), (endsInMidLine() ? "\n" + line : line).getBytes(UTF_8), APPEND);
            }
        } catch (IOException | InvalidPathException unusable) {
            // The entry can still be recalled in this run.
        }
    }

    private void createPrivately() throws IOException {
        try {
            Files.createFile(
                    file.toPath(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } catch (UnsupportedOperationException notPosix) {
            Files.createFile(file.toPath());
        }
    }

    /** A file that was cut short must not spoil the next entry too. */
    private boolean endsInMidLine() throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
            in.seek(Math.max(0, in.length() - 1));
            int last = in.read();
            return last >= 0 && last != '\n';
        }
    }
}
