package org.numtower.formula.syntax;

import java.util.Iterator;
import java.util.Locale;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Spelling {
    /** No more names than this are compared, so that an error costs little however many there are. */
    public static final int MAX_CANDIDATES = 1000;

    private static final int MAX_EDITS = 3;
    private static final int MAX_LENGTH = 127;

    private Spelling() {}

    /** Returns the end of a message, {@code "; did you mean 'x'?"}, or nothing if no candidate is near. */
    public static String suggestion(String typed, Iterable<?> candidates) {
        String folded = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.min(MAX_EDITS, typed.length() / 3);
        String best = null;
        Iterator<?> rest = candidates.iterator();
        for (int i = 0; i < MAX_CANDIDATES && rest.hasNext(); i++) {
            if (rest.next() instanceof String name && name.length() <= MAX_LENGTH) {
                String candidate = name.toLowerCase(Locale.ROOT);
                int edits = allowed + 1;
                while (edits > 0 && isWithin(edits - 1, folded, 0, candidate, 0)) {
                    edits--;
                }
                if (edits < allowed || (edits == allowed && (best == null || name.compareTo(best) < 0))) {
                    best = name;
                    allowed = edits;
                }
            }
        }
        return best == null ? "" : "; did you mean " + Quoting.quote(best) + "?";
    }

    /** Tells whether so many insertions, deletions, replacements and swaps of neighbours turn the rest of a into that of b. */
    private static boolean isWithin(int edits, String a, int fromA, String b, int fromB) {
        int i = fromA;
        int j = fromB;
        if (Math.abs((a.length() - i) - (b.length() - j)) > edits) {
            return false;
        }
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        if (i == a.length() || j == b.length() || edits == 0) {
            return i == a.length() || j == b.length();
        }
        boolean isSwap = a.regionMatches(i, b, j + 1, 1) && a.regionMatches(i + 1, b, j, 1);
        return isWithin(edits - 1, a, i + 1, b, j + 1)
                || isWithin(edits - 1, a, i + 1, b, j)
                || isWithin(edits - 1, a, i, b, j + 1)
                || (isSwap && isWithin(edits - 1, a, i + 2, b, j + 2));
    }
}
