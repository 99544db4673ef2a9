package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryFileTest {
    private static final List<String> ENTRIES = List.of("1½ + 2", "x = 1\nx + 1", "len('a\\nb\\\\$1')", "12:30\t\r1");

    @TempDir
    Path home;

    private LineReader reader;

    @BeforeEach
    void makeReader() throws IOException {
        reader = new LineReaderImpl(new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream()));
    }

    @AfterEach
    void closeTerminal() throws IOException {
        reader.getTerminal().close();
    }

    @Test
    void readsWhatJLineWroteAndWritesWhatItReads() throws IOException {
        History theirs = new DefaultHistory(reader);
        ENTRIES.forEach(theirs::add);
        theirs.write(home.resolve("theirs"), false);
        assertEquals(ENTRIES, entries(open("theirs")));

        ENTRIES.forEach(open("ours")::add);
        History reread = new DefaultHistory(reader);
        reread.read(home.resolve("ours"), false);
        assertEquals(ENTRIES, entries(reread));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2:1Â", "ÿþ", "\0\0\0\0", "2:\033[2J", "", "2:"})
    void skipsADamagedLineAndKeepsTheRest(String bytes) throws IOException {
        Files.write(home.resolve("history"), ("1:before\n" + bytes + "\r\nafter\n" + bytes).getBytes(ISO_8859_1));
        open("history").add("next");
        assertEquals(List.of("before", "after", "next"), entries(open("history")));
    }

    @Test
    void aFileCutAtAnyByteKeepsItsWholeLinesAndTakesMore() throws IOException {
        byte[] whole = "1:½\n22:√𝟐\n".getBytes(UTF_8);
        for (int length = "1:½\n".getBytes(UTF_8).length; length <= whole.length; length++) {
            Files.write(home.resolve("history"), Arrays.copyOf(whole, length));
            open("history").add("next");
            List<String> entries = entries(open("history"));
            assertEquals(List.of("½", "next"), List.of(entries.get(0), entries.get(entries.size() - 1)));
        }
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"mkdir h", "mkfifo h", "ln -s h h", "ln -s no/such h", ": >h; chmod 0 h", "chmod 500 ."})
    void anUnusableFileLeavesAHistoryForThisRun(String setUp) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", setUp)
                        .directory(home.toFile())
                        .start()
                        .waitFor());
        History history = open("h");
        history.add("1 + 1");
        assertEquals(List.of("1 + 1"), entries(history));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewFileIsPrivateAndARepeatIsWrittenOnce() throws IOException {
        History history = open("history");
        history.add(Instant.ofEpochMilli(5), "1");
        history.add(Instant.ofEpochMilli(6), "1");
        Path file = home.resolve("history");
        assertEquals("5:1\n", Files.readString(file));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void anOvergrownFileIsCutToItsLatestEntries() throws IOException {
        Path file = home.resolve("history");
        Files.writeString(file, "1:" + "9".repeat(HistoryFile.MAX_BYTES) + "\n" + "2:a\n3:b\n".repeat(300));
        assertEquals(500, open("history").size());
        assertTrue(Files.readString(file).matches("(2:a\\R3:b\\R){250}"));
    }

    private History open(String name) {
        HistoryFile history = new HistoryFile(home.resolve(name).toString());
        history.attach(reader);
        return history;
    }

    private static List<String> entries(History history) {
        List<String> entries = new ArrayList<>();
        history.forEach(entry -> entries.add(entry.line()));
        return entries;
    }
}
