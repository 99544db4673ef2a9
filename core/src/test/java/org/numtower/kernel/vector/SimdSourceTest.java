package org.numtower.kernel.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimdSourceTest {
    private static final Path FOLDER = Path.of("src/main/java/org/numtower/kernel/vector");

    /** HotSpot's FreqInlineSize. */
    private static final int LONGEST_INLINED = 325;

    @Test
    void theOnlyWarningIsOfTheIncubator(@TempDir Path classes) throws IOException {
        assumeFalse(VectorKernel.isSupported(), "once is enough");
        try (Stream<String> sources = Files.list(FOLDER).map(Path::toString).filter(name -> name.contains("Simd"))) {
            Stream<String> options = Stream.of(
                    "-Xlint:all",
                    "-XDrawDiagnostics",
                    "-proc:none",
                    "--add-modules=jdk.incubator.vector",
                    "-cp",
                    classes.toString(),
                    "-d",
                    classes.toString());
            assertEquals(
                    List.of("- compiler.warn.incubating.modules: jdk.incubator.vector", "1 warning"),
                    run("javac", Stream.concat(options, sources).toArray(String[]::new))
                            .lines()
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SimdColumns",
                "SimdDigits",
                "SimdButterflies",
                "SimdCells",
                "SimdFields",
                "SimdPairs",
                "SimdRows"
            })
    void noLoopIsShortEnoughToInline(String name) {
        assertTooLongToInline("vector." + name, "(void|int|boolean) \\w+");
    }

    @ParameterizedTest
    @CsvSource({"Multiplication, multiplyLong", "Schoolbook, multiply", "Karatsuba, multiply"})
    void noScalarProductIsCopiedIntoItsCallers(String name, String method) {
        assertTooLongToInline("multiply." + name, method, "-p");
    }

    private static void assertTooLongToInline(String name, String methods, String... options) {
        Stream<String> arguments =
                Stream.of("-c", "-cp", System.getProperty("java.class.path"), "org.numtower.kernel." + name);
        String listing =
                run("javap", Stream.concat(Stream.of(options), arguments).toArray(String[]::new));
        List<String> loops = Stream.of(listing.split("\\R\\R"))
                .filter(method -> method.matches("(?s).* " + methods + "\\(.*"))
                .toList();
        assertTrue(!loops.isEmpty(), listing);
        for (String loop : loops) {
            int length = Pattern.compile("(\\d+): [ai]?return")
                    .matcher(loop)
                    .results()
                    .mapToInt(match -> Integer.parseInt(match.group(1)))
                    .max()
                    .orElseThrow();
            assertTrue(
                    length > LONGEST_INLINED,
                    length + " bytes in " + loop.lines().findFirst().orElseThrow());
        }
    }

    private static String run(String tool, String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments), output::toString);
        return output.toString();
    }
}
