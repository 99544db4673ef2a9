package org.numtower.cli.shell;

import org.numtower.cli.shell.Channel.Style;
import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Result;

/** Writes values to standard output, bare in a pipe and made readable on a terminal, and errors to standard error. */
final class TextReport implements Report {
    private final Channel out;
    private final Diagnostics diagnostics;
    private final Form form;

    TextReport(Channel out, Diagnostics diagnostics, Form form) {
        this.out = out;
        this.diagnostics = diagnostics;
        this.form = form;
    }

    @Override
    public void printed(String text) {
        out.write(text);
    }

    @Override
    public String render(Result result) {
        if (!out.isTerminal()) {
            return form.text(result);
        }
        return (form.isStandard() ? Display.of(result, out) : form.text(result)) + Display.floatMark(result, out);
    }

    @Override
    public void answered(Line line, String type, String text) {
        out.write(text, "\n");
    }

    @Override
    public void advise(String hint) {
        if (out.isTerminal()) {
            out.write(out.paint(Style.FAINT, "(" + hint + ")"), "\n");
        }
    }

    @Override
    public void finished(Line line) {}

    @Override
    public void failed(Line line, Failure error) {
        diagnostics.error(line, error);
    }
}
