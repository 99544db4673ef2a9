package org.numtower.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a table was measured on. */
final class Machine {
    private Machine() {}

    /** Prints a table, and under it the machine and the builds that ran, if any are given. */
    static void publish(Table table, String builds) throws IOException {
        System.out.println("\n" + table);
        publish(builds);
    }

    /** Prints the machine and the builds alone. */
    static void publish(String builds) throws IOException {
        System.out.println("Measured on " + processor().orElse(System.getProperty("os.arch")) + ", "
                + Runtime.getRuntime().availableProcessors() + " cores" + (builds.isEmpty() ? "" : ": " + builds)
                + ".");
    }

    private static Optional<String> processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        if (!Files.isReadable(info)) {
            return Optional.empty();
        }
        try (Stream<String> lines = Files.lines(info)) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        }
    }
}
