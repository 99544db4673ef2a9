package org.numtower.formula.syntax;

import java.util.Set;

/** Python's reserved words. */
public final class Keywords {
    /** The reserved words that the calculator uses. */
    public static final Set<String> SUPPORTED = Set.of(
            "True", "False", "None", "and", "or", "not", "if", "else", "for", "in", "is", "import", "from", "as");

    private Keywords() {}

    /** Tells whether a word names a value. */
    public static boolean isConstant(String word) {
        return word.equals("True") || word.equals("False") || word.equals("None");
    }

    /** Tells whether a word belongs to the part of Python that a calculator leaves out. */
    static boolean isUnsupported(String word) {
        return switch (word) {
            case "assert", "async", "await", "break", "class", "continue", "def", "del", "elif", "except" -> true;
            case "finally", "global", "lambda", "nonlocal", "pass", "raise", "return", "try", "while", "with" -> true;
            default -> word.equals("yield");
        };
    }
}
