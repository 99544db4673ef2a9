package org.numtower.cli.shell;

import org.numtower.cli.shell.Channel.Style;
import org.numtower.formula.session.Failure;

/** Writes an error or a warning for a person: its kind and cause, the line, and a caret under the place. */
final class Diagnostics {
    private final Channel err;

    Diagnostics(Channel err) {
        this.err = err;
    }

    void error(Line line, Failure error) {
        write(line, Style.ERROR, error.kind(), error.getMessage(), error.column());
    }

    void warning(Line line, String message, int column) {
        write(line, Style.WARNING, "Warning", message, column);
    }

    private void write(Line line, Style style, String kind, String message, int column) {
        err.write(
                line.place() + err.paint(style, kind) + ": " + message + "\n",
                line.excerpt(column) + "\n",
                line.padding(column) + err.paint(style, "^") + "\n");
    }
}
