package org.numtower.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.List;

/** One run of a program: its time from start to finish, and the first line that it printed. */
record Launch(double seconds, String firstLine) {
    static Launch of(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).start();
        String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: "
                    + new String(process.getErrorStream().readAllBytes(), US_ASCII));
        }
        return new Launch(
                (System.nanoTime() - start) / 1e9, output.lines().findFirst().orElse(""));
    }
}
