package org.numtower.cli.data;

import org.numtower.Int;

/** Puts counts and pieces of a file into messages. */
final class Wording {
    private static final int LONGEST_QUOTE = 40;

    private Wording() {}

    static String grouped(long count) {
        return Int.of(count).format(",");
    }

    static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns the start of a text in quotes, on one line and with nothing that a terminal would act on. */
    static String quoted(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String shown = isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ").replace("'", "\\'") + "'";
    }
}
