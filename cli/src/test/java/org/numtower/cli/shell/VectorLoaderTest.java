package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numtower.Int;

/** A module cannot be unloaded, so this runs in a JVM of its own, with the export that the jar's manifest gives. */
class VectorLoaderTest {
    @Test
    void loadsTheModuleOnlyForALongLineOnLongNumbersAndSaysNothing() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.redirectErrorStream(true).start();
        assertEquals("false false true", new String(process.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, process.waitFor());
    }

    static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) throws InterruptedException {
            try (VectorLoader loader = VectorLoader.watching()) {
                Thread.sleep(200);
                System.out.print(isLoaded() + " ");
                loader.lineStarted();
                Thread.sleep(200);
                System.out.print(isLoaded() + " ");
                for (int tries = 0; tries < 6000 && !isLoaded(); tries++) {
                    Int.of(3).pow(500_000);
                }
                System.out.print(isLoaded());
            }
        }

        private static boolean isLoaded() {
            try {
                Class.forName("jdk.incubator.vector.VectorShape", false, Probe.class.getClassLoader());
                return true;
            } catch (ClassNotFoundException e) {
                return false;
            }
        }
    }
}
