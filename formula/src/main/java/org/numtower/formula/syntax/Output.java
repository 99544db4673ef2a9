package org.numtower.formula.syntax;

/** Takes what a line has to say besides its value. */
public interface Output {
    /** Drops everything. */
    Output NONE = new Output() {
        @Override
        public void warn(String message, int column) {}
    };

    /** Takes a warning about a column of the current line. */
    void warn(String message, int column);

    /** Tells whether to warn of each point literal whose value PEP 240 would change. */
    default boolean warnsOfLiterals() {
        return false;
    }

    /** Takes the text of one call of {@code print}, with its line ending. */
    default void print(String text) {}

    /** Takes advice that only a person at a prompt wants. */
    default void hint(String advice) {}
}
