package org.numtower.formula.syntax;

/** The commas between the items of one list, tuple or call. One between two digits may have been meant as part of a number. */
final class Commas {
    /** Where the items stand. */
    enum Place {
        /** A tuple where a number is far more likely meant, as in {@code 2 * (1,5 + 3)}. */
        OPERAND,
        LIST,
        CALL,
        /** A call with a count of arguments that no other reading would give. */
        COUNTED_CALL
    }

    private final Tokens tokens;
    private int countInNumbers;
    private int inNumber;
    private int grouping;
    private boolean hasSpacedComma;
    private boolean hasCents;
    private boolean hasZeroGroup;

    Commas(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Moves past a comma, if one comes next. */
    boolean skip() {
        if (!tokens.isAtCommaInNumber()) {
            hasSpacedComma |= tokens.isAt(",") && !tokens.touchesNext();
            return tokens.skip(",");
        }
        tokens.notation().checkCommaInNumber(tokens);
        String left = tokens.previous().text();
        int column = tokens.next().column();
        String right = tokens.peek().text();
        inNumber = countInNumbers++ == 0 ? column : inNumber;
        if (leadingDigits(right) == 3
                && (right.startsWith("0") || (left.length() <= 3 && leadingDigits(left) == left.length()))) {
            hasZeroGroup |= right.startsWith("0");
            grouping = grouping == 0 ? column : grouping;
            hasCents |= right.length() == "000.00".length() && right.charAt(3) == '.';
        }
        return true;
    }

    void finish(Place place) {
        if (countInNumbers > 0) {
            tokens.notation().checkCommas(this, place, tokens);
        }
    }

    int countInNumbers() {
        return countInNumbers;
    }

    /** Returns the column of the first comma between digits. */
    int inNumber() {
        return inNumber;
    }

    /** Returns the column of the first comma that stands where one would group thousands, or 0. */
    int grouping() {
        return grouping;
    }

    boolean hasSpacedComma() {
        return hasSpacedComma;
    }

    /** Tells whether a group of three digits starts with a zero, as no number by itself would. */
    boolean hasZeroGroup() {
        return hasZeroGroup;
    }

    /** Tells whether a group of three digits has two places after it. */
    boolean hasCents() {
        return hasCents;
    }

    private static int leadingDigits(String text) {
        int count = 0;
        while (count < text.length() && LineCursor.isDigit(text.charAt(count))) {
            count++;
        }
        return count;
    }
}
