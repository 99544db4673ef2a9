package org.numtower.benchmarks.runners;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A process that says in its first line what it is, and then answers each request with a line. */
public final class Runner implements AutoCloseable {
    /** A wait that only a runner that hangs will exceed. */
    static final int LONGEST_WAIT_SECONDS = 600;

    private final Process process;
    private final String version;

    private Runner(Process process) throws IOException {
        this.process = process;
        this.version = answer(LONGEST_WAIT_SECONDS);
    }

    public static Runner start(List<String> command) throws IOException {
        return new Runner(
                new ProcessBuilder(command).redirectError(Redirect.INHERIT).start());
    }

    public String version() {
        return version;
    }

    public String ask(String request) throws IOException {
        return ask(request, LONGEST_WAIT_SECONDS);
    }

    /** Returns the answer, or ends the process and throws if there is none within the given seconds. */
    String ask(String request, int patience) throws IOException {
        Writer input = process.outputWriter(US_ASCII);
        input.append(request).append('\n').flush();
        return answer(patience);
    }

    private String answer(int patience) throws IOException {
        CompletableFuture<Void> alarm = CompletableFuture.runAsync(
                process::destroyForcibly, CompletableFuture.delayedExecutor(patience, TimeUnit.SECONDS));
        String line = process.inputReader(US_ASCII).readLine();
        alarm.cancel(false);
        if (line == null) {
            throw new IOException("the runner failed or took over " + patience + " s");
        }
        return line;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
