package org.numtower.formula.syntax;

/**
 * The commas between the items of one list, tuple or call. In exact mode a comma between two digits may have been meant
 * as part of a number, and this class weighs the signs of that.
 */
final class Commas {
    private final Tokens tokens;

    /** The column of the last comma between digits, or 0. */
    private int inNumber;

    /** The column of the first comma that stands where one would group thousands, or 0. */
    private int grouping;

    private boolean hasSpacedComma;
    private boolean hasCents;

    Commas(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Moves past a comma, if one comes next. It refuses {@code 3,000}, since nobody writes a zero as 000. */
    boolean skip() {
        if (!tokens.isAt(",")) {
            return false;
        } else if (!tokens.isAtCommaInNumber()) {
            hasSpacedComma |= !tokens.touchesNext();
            return tokens.skip(",");
        }
        inNumber = tokens.peek().column();
        if (tokens.isBeforeLeadingZero()) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.COMMA_IN_NUMBER, inNumber);
        }
        String left = tokens.previous().text();
        tokens.next();
        String right = tokens.peek().text();
        if (left.length() <= 3 && leadingDigits(left) == left.length() && leadingDigits(right) == 3) {
            grouping = grouping == 0 ? inNumber : grouping;
            hasCents |= right.length() == "000.00".length() && right.charAt(3) == '.';
        }
        return true;
    }

    /** Refuses any comma between digits so far, for where a tuple is unlikely to have been meant. */
    void refuseAnyInNumber() {
        if (inNumber > 0) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.COMMA_IN_NUMBER, inNumber);
        }
    }

    /** Warns of {@code 1,500} among items that have spaces after their commas, and of {@code 1,500.25} anywhere. */
    void finish() {
        if (grouping > 0 && (hasSpacedComma || hasCents)) {
            tokens.warn(SyntaxMessages.COMMA_MAY_GROUP, grouping);
        }
    }

    private static int leadingDigits(String text) {
        int count = 0;
        while (count < text.length() && LineCursor.isDigit(text.charAt(count))) {
            count++;
        }
        return count;
    }
}
