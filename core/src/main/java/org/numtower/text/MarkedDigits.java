package org.numtower.text;

import java.util.ArrayList;
import java.util.List;

/** Runs of digits with marks between them, such as {@code 1.234,5}, told apart into the whole part and the places. */
final class MarkedDigits {
    /** The ASCII, fraction, division and full-width slashes. */
    static final String SLASHES = "/⁄∕／";

    /** A run of digits and the folded mark before it, which stands at {@code index}. */
    private record Run(int index, char mark, String digits) {}

    private final int start;
    private final String head;
    private final List<Run> groups;
    private final boolean hasPoint;
    private final String places;
    private final char lastMark;

    private MarkedDigits(int start, String head, List<Run> runs, boolean hasPoint) {
        this.start = start;
        this.head = head;
        this.groups = hasPoint ? runs.subList(0, runs.size() - 1) : runs;
        this.hasPoint = hasPoint;
        this.places = hasPoint ? runs.get(runs.size() - 1).digits() : "";
        this.lastMark =
                runs.isEmpty() ? Punctuation.NONE : runs.get(runs.size() - 1).mark();
    }

    /** Reads one number. It has a digit, unless a repeating part in parentheses comes next. */
    static MarkedDigits scan(Cursor cursor, Punctuation punctuation) {
        int start = cursor.position();
        String head = cursor.digits(10);
        List<Run> runs = scanRuns(cursor, punctuation, !head.isEmpty());
        boolean repeats = cursor.atAnyOf("(" + TypedScanner.OVERLINE);
        MarkedDigits number = new MarkedDigits(start, head, runs, endsInPlaces(runs, punctuation));
        // "5." is a number to a programmer, but "5," is more likely the start of a list.
        boolean needsPlaces = number.hasPoint && !repeats && (head.isEmpty() || !number.endsWithFullStop());
        if (cursor.position() == start || (needsPlaces && number.places.isEmpty())) {
            throw cursor.expected("a digit");
        }
        if (!punctuation.isKnown() && number.lastMark == ',' && !repeats) {
            number.refuseAmbiguousMark("comma");
        }
        number.checkGroups(punctuation);
        return number;
    }

    /** Returns the ASCII digits before the point, which may be none. */
    String whole() {
        StringBuilder whole = new StringBuilder(head);
        for (Run group : groups) {
            whole.append(group.digits());
        }
        return whole.toString();
    }

    /** Returns the digits of a number that is part of a fraction, and so must have no point. */
    String requireInteger() {
        if (hasPoint) {
            throw new MalformedTextException(start, "the parts of a fraction must be whole numbers");
        }
        return whole();
    }

    boolean hasPoint() {
        return hasPoint;
    }

    /** Tells whether the last mark is a full stop, and not a comma or the Arabic mark. */
    boolean endsWithFullStop() {
        return lastMark == '.';
    }

    String places() {
        return places;
    }

    boolean isGroupedBySpaces() {
        return !groups.isEmpty() && groups.get(0).mark() == ' ';
    }

    private static List<Run> scanRuns(Cursor cursor, Punctuation punctuation, boolean afterDigit) {
        List<Run> runs = new ArrayList<>();
        boolean spaceMayGroup = afterDigit;
        while (Punctuation.fold(cursor.peek()) != Punctuation.NONE) {
            Run run = new Run(cursor.position(), Punctuation.fold(cursor.next()), cursor.digits(10));
            if (run.mark() == ' '
                    && !(spaceMayGroup && punctuation.canBeGroup(run.digits()) && !slashFollows(cursor))) {
                cursor.moveTo(run.index());
                break;
            }
            runs.add(run);
            spaceMayGroup &= run.mark() == ' ';
        }
        return runs;
    }

    private static boolean slashFollows(Cursor cursor) {
        int position = cursor.position();
        boolean found = cursor.acceptBetweenSpaces(SLASHES);
        cursor.moveTo(position);
        return found;
    }

    /** A decimal mark comes last and only once. */
    private static boolean endsInPlaces(List<Run> runs, Punctuation punctuation) {
        if (runs.isEmpty()) {
            return false;
        }
        char last = runs.get(runs.size() - 1).mark();
        return punctuation.canBeDecimal(last)
                && (runs.size() == 1 || runs.get(0).mark() != last);
    }

    /** Refuses a lone mark before three digits, which may start the places or mark thousands. */
    void refuseAmbiguousMark(String name) {
        boolean couldBeFirstGroup = head.length() <= 3 && Characters.endOfZeros(head, 0) < head.length();
        if (hasPoint && groups.isEmpty() && couldBeFirstGroup && places.length() == 3) {
            throw new MalformedTextException(
                    start + head.length(),
                    "the " + name + " is ambiguous: without a Locale this may be " + head + places + " or " + head + "."
                            + places);
        }
    }

    /** Groups have three digits, or two where that is the custom. The Indian 12,34,567 is read everywhere. */
    private void checkGroups(Punctuation punctuation) {
        if (groups.isEmpty()) {
            return;
        }
        Run first = groups.get(0);
        boolean mayPair = punctuation.pairs() || (first.mark() == ',' && groups.size() > 1);
        int size = mayPair && first.digits().length() == 2 ? 2 : 3;
        for (int i = 0; i < groups.size(); i++) {
            Run group = groups.get(i);
            if (group.mark() != first.mark() || !punctuation.canGroup(group.mark())) {
                throw new MalformedTextException(
                        group.index(), Characters.describe(group.mark()) + " cannot separate digits here");
            }
            int expected = i == groups.size() - 1 && !punctuation.pairs() ? 3 : size;
            if (group.digits().length() != expected) {
                throw new MalformedTextException(group.index(), "expected a group of " + expected + " digits");
            }
        }
        if (head.isEmpty() || head.length() > size || head.charAt(0) == '0') {
            throw new MalformedTextException(
                    start, "the first group must have 1 to " + size + " digits and no leading zero");
        }
    }
}
