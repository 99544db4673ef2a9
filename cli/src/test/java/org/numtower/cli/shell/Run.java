package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** What one run of the calculator gave. */
record Run(int status, String out, String err) {
    static Run of(String... arguments) {
        return piping("", arguments);
    }

    static Run piping(String input, String... arguments) {
        return on(Terminals.NONE, input.getBytes(UTF_8), arguments);
    }

    static Run on(Terminals terminals, byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Shell(new ByteArrayInputStream(input), out, err, terminals).run(List.of(arguments));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A run that succeeds with these lines of output and nothing on standard error. */
    static Run showing(String... lines) {
        return new Run(0, String.join("\n", lines) + "\n", "");
    }
}
