package org.numtower.cli.shell;

import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Result;

/** Shows what comes of each line, to a person or to a program. */
interface Report {
    /** Takes the text of a {@code print} call on the line that is running. */
    void printed(String text);

    /** Returns the text to show for a result. It may take as long as the computation did, and may fail as that can. */
    String render(Result result);

    /** Ends a line that gave a value, with the text from {@link #render}. */
    void answered(Line line, String type, String text);

    /** Ends a line that gave no value. */
    void finished(Line line);

    /** Ends a line that failed. */
    void failed(Line line, Failure error);

    /** Passes on advice about the last answer, if a person is there to read it. */
    default void advise(String hint) {}
}
