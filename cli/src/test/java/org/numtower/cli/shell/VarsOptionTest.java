package org.numtower.cli.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VarsOptionTest {
    private static final String ORDER = """
            {"name": "Zoë", "vip": true, "note": null, "id": 123456789012345678901234567890,
             "items": [{"price": 4.35, "qty": 2}, {"price": 1E-1, "qty": 3}]}""";

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsAnObjectExactlyInEachEncoding(String charset, boolean hasMark) {
        byte[] bytes = ((hasMark ? "\uFEFF" : "") + ORDER).getBytes(Charset.forName(charset));
        assertEquals(
                Run.showing("9", "Zoë", "True", "890"),
                Run.on(
                        Terminals.NONE,
                        bytes,
                        "--vars",
                        "-",
                        "sum(i.price * i.qty for i in items)",
                        "name",
                        "vip and note is None",
                        "id % 1000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ``                      # it is empty
            [1, 2]                  # it must hold an object
            {"a": 1,}               # it is not JSON (line 1, column 9)
            {"a": [1                # it is not JSON
            {"a": NaN}              # it is not JSON
            // a                    # it is not JSON
            {"a": 1} {"a": 2}       # a second value follows the object (line 1, column 10)
            {"a": 1, "a": 2}        # the key 'a' comes a second time
            {"a": 1e-1001}          # '1e-1001' has an exponent beyond the limit of 1,000
            """)
    void refusesWhatIsNotOneObject(String json, String cause) {
        Run run = Run.piping(json, "--vars", "-", "1");
        assertEquals(1, run.status());
        assertTrue(run.err().startsWith("numtower: cannot read standard input: " + cause), run.err());
        assertFalse(run.err().contains("Feature"), run.err());
    }

    @Test
    void servesABusinessRule() {
        assertEquals(
                Run.showing("5.18", "none"),
                Run.piping(
                        ORDER,
                        "--business",
                        "--vars",
                        "-",
                        "ROUND(items[0].price * (1 + 19%), 2)",
                        "COALESCE(note, \"none\")"));
    }

    @Test
    void boundsExponentsAndNestingButNotDigits() {
        String json =
                "{\"a\": 1e1000, \"b\": " + "9".repeat(5000) + ", \"c\": " + "[".repeat(199) + "]".repeat(199) + "}";
        assertEquals(Run.showing("True"), Run.piping(json, "--vars", "-", "a^5 == b + 1"));
        assertTrue(Run.piping("{\"c\": " + "[".repeat(200), "--vars", "-", "1")
                .err()
                .contains("limit of 200 levels"));
    }

    @Test
    void joinsATableUnlessANameIsInBoth(@TempDir Path folder) throws IOException {
        String rates = Files.writeString(folder.resolve("rates.json"), "{\"rate\": 0.5}")
                .toString();
        assertEquals(Run.showing("3"), Run.piping("P\n2\n4", "--csv", "-", "--vars", rates, "sum(P) * rate"));
        assertEquals(
                2, Run.piping("rate\n2", "--csv", "-", "--vars", rates, "rate").status());
    }
}
