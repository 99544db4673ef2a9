package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.cli.Main;

class InputTest {
    private static final String CLEAN = "# café, in €\nx = 1½\nx ÷ 4\n3×½\n'crème'\n";
    private static final Run CLEAN_RESULT = Run.showing("3/8", "3/2", "crème");

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> fileForms() {
        List<Named<String>> layouts = List.of(
                Named.of("LF", CLEAN),
                Named.of("CRLF", CLEAN.replace("\n", "\r\n")),
                Named.of("CR", CLEAN.replace("\n", "\r")),
                Named.of("no final newline", CLEAN.strip()),
                Named.of("indented", CLEAN.indent(2).replace("  x", "\tx")),
                Named.of("blank lines", "\n" + CLEAN.replace("\n", "  \n\n \t\n")),
                Named.of("DOS end mark", CLEAN + "\u001A"));
        List<Named<byte[]>> forms = new ArrayList<>();
        for (Named<String> layout : layouts) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
                forms.add(saved(layout, "", charset));
            }
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                forms.add(saved(layout, "\uFEFF", charset));
            }
        }
        return forms.stream();
    }

    private static Named<byte[]> saved(Named<String> layout, String mark, String charset) {
        String name = charset + (mark.isEmpty() ? ", " : " with a mark, ") + layout.getName();
        return Named.of(name, (mark + layout.getPayload()).getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @MethodSource("fileForms")
    void everyFormGivesTheCleanFilesResult(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("sums.txt"), bytes);
        assertEquals(CLEAN_RESULT, Run.of("-f", file.toString()));
        assertEquals(CLEAN_RESULT, Run.on(Terminals.NONE, bytes));
    }

    @Test
    void filesJoinedByCatMayEachHaveAMark() {
        assertEquals(Run.showing("1", "2"), Run.piping("\uFEFF1\n\uFEFF2\n"));
    }

    @Test
    void windows1252IsRecognisedFarIntoAFile() {
        byte[] bytes = ("x = 1\n".repeat(5000) + "x + ½\n").getBytes(ISO_8859_1);
        assertEquals(Run.showing("3/2"), Run.on(Terminals.NONE, bytes));
    }

    @Test
    void emptyAndOneByteInputsWork() {
        assertEquals(new Run(0, "", ""), Run.piping(""));
        assertEquals(Run.showing("7"), Run.piping("7"));
        assertEquals(Run.showing("7"), Run.piping("7", "-f", "-"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 10", "UTF-8, 13", "UTF-16, 10", "UTF-16LE, 13"})
    void eachLineIsAnsweredBeforeTheNextIsRead(String charset, int lineEnd) {
        byte[] bytes = ("1" + (char) lineEnd + "2" + (char) lineEnd).getBytes(Charset.forName(charset));
        int firstLength = ("1" + (char) lineEnd).getBytes(Charset.forName(charset)).length;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> shownAtPauses = new ArrayList<>();
        InputStream slowPipe = new InputStream() {
            private int at;

            @Override
            public int read() {
                if (at == firstLength || at == bytes.length) {
                    shownAtPauses.add(out.toString(UTF_8));
                }
                return at < bytes.length ? Byte.toUnsignedInt(bytes[at++]) : -1;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                int next = read();
                buffer[offset] = (byte) next;
                return next < 0 ? -1 : 1;
            }
        };
        assertEquals(0, Main.run(List.of(), slowPipe, out, out));
        assertEquals(List.of("1\n", "1\n2\n"), shownAtPauses);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "89504e470d0a1a0a0000000d49484452", // PNG
                "504b0304140008080800", // zip, as a spreadsheet is
                "7f454c46020101000000", // ELF
                "00000000",
                "c3011f9a0a77fe13"
            })
    void binaryDataIsRefusedBeforeAnyLineRuns(String hex) {
        assertEquals(
                new Run(1, "", "numtower: cannot read standard input: it holds binary data, not text\n"),
                Run.on(Terminals.NONE, HexFormat.of().parseHex(hex)));
    }

    @Test
    void binaryDataFarIntoAFileIsRefusedToo() {
        assertEquals(
                new Run(1, "5\n", "numtower: cannot read standard input: it holds binary data, not text\n"),
                Run.piping("5\n" + "\n".repeat(10_000) + "1\0"));
    }

    @Test
    void aMissingFileOrAFolderIsAWrongCall() {
        String missing = folder.resolve("missing.txt").toString();
        assertEquals(new Run(2, "", "numtower: cannot read " + missing + ": no such file\n"), Run.of("-f", missing));
        assertEquals(
                new Run(2, "", "numtower: cannot read " + folder + ": it is a folder, not a file\n"),
                Run.of("-f", folder.toString()));
    }

    @Test
    void argumentsThatTheLocaleLostAreReadFromTheCommandLine() {
        byte[] commandLine = "java\0-jar\0numtower.jar\0--json\0\0x × ½\0".getBytes(UTF_8);
        List<String> lost = List.of("--json", "", "x \uFFFD\uFFFD \uFFFD\uFFFD");
        assertEquals(List.of("--json", "", "x × ½"), RawArguments.repair(lost, commandLine));
        assertEquals(lost, RawArguments.repair(lost, "java\0-ea\0-Xmx1g\0@arguments\0".getBytes(UTF_8)));
    }
}
