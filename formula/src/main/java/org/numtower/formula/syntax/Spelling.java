package org.numtower.formula.syntax;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Spelling {
    private static final int MAX_EDITS = 3;

    private Spelling() {}

    /** Returns the end of a message, {@code "; did you mean 'x'?"}, or nothing if no candidate is near. */
    public static String suggestion(String typed, Collection<String> candidates) {
        String folded = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.min(MAX_EDITS, typed.length() / 3);
        String suggestion = "";
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - typed.length()) <= allowed && candidate.length() <= Byte.MAX_VALUE) {
                int edits = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (edits <= allowed) {
                    suggestion = "; did you mean '" + candidate + "'?";
                    allowed = edits - 1;
                }
            }
        }
        return suggestion;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
