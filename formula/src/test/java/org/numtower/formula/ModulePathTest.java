package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numtower.Int;

/** A program on the module path, whose records a formula can read only where their package lets it. */
class ModulePathTest {
    @Test
    void aRecordIsReadIfItsPackageIsOpenAndElseTheErrorSaysWhatToOpen(@TempDir Path folder) throws Exception {
        Map<String, String> sources = Map.of(
                "module-info.java",
                        "module shop { requires org.numtower.formula; opens shop.open to org.numtower.formula; }",
                "Item.java", "package shop.open; public record Item(int qty) {}",
                "Main.java", """
        package shop;
        import org.numtower.formula.*;
        public class Main {
            record Hidden(int qty) {}
            public static void main(String[] arguments) {
                for (Object item : new Object[] {new shop.open.Item(3), new Hidden(3)}) {
                    System.out.println(Formula.business("item.qty").explain(java.util.Map.of("item", item)));
                }
            }
        }
        """);
        String modules = locationOf(Int.class) + File.pathSeparator + locationOf(Formula.class);
        List<String> arguments = new ArrayList<>(
                List.of("-p", modules, "-d", folder.resolve("shop").toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey()), source.getValue())
                    .toString());
        }
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-p",
                        modules + File.pathSeparator + folder.resolve("shop"),
                        "-m",
                        "shop/shop.Main")
                .redirectErrorStream(true)
                .start();
        assertEquals(
                List.of(
                        "item.qty is 3",
                        "item.qty failed",
                        "Error at line 1, column 6: a formula cannot read item, since shop.Main$Hidden is not accessible; its module must open shop to org.numtower.formula"),
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList());
    }

    private static Path locationOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
