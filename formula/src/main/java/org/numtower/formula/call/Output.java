package org.numtower.formula.call;

/** Takes what a line has to say besides its value. */
public interface Output {
    /** Drops everything. */
    Output NONE = new Output() {
        @Override
        public void print(String text) {}

        @Override
        public void warn(String message, int column) {}
    };

    /** Takes the text of one call of {@code print}, with its line ending. */
    void print(String text);

    /** Takes a warning about a column of the current line. */
    void warn(String message, int column);

    /** Takes advice that only a person at a prompt wants. */
    default void hint(String advice) {}
}
