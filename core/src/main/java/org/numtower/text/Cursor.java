package org.numtower.text;

/** A position in a text, with the steps that the grammars share. It sees every script's decimal digits as ASCII. */
final class Cursor {
    /** What {@link #peek} gives at the end of the text. */
    static final int END = -1;

    /** Where {@link #saturate} stops: past every limit, yet safe to add to a few more like it. */
    private static final long SATURATED = 2_000_000_000_000_000_000L;

    private final String text;
    private final boolean plain;
    private int position;

    Cursor(String text) {
        this(text, false);
    }

    private Cursor(String text, boolean plain) {
        this.text = text;
        this.plain = plain;
    }

    /** Returns a cursor that knows only ASCII digits and spaces, and no underscores, as {@code float.fromhex} does. */
    static Cursor plain(String text) {
        return new Cursor(text, true);
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
    }

    char charAt(int index) {
        return text.charAt(index);
    }

    /** Returns the next code point as it is written, or {@link #END}. */
    int peekVerbatim() {
        return position < text.length() ? text.codePointAt(position) : END;
    }

    /** Returns the next code point, in ASCII if it is a decimal digit, or {@link #END}. */
    int peek() {
        return plain ? peekVerbatim() : Characters.foldDigit(peekVerbatim());
    }

    /** Steps over the next code point and returns it as it is written. */
    int next() {
        int codePoint = peekVerbatim();
        position += Character.charCount(codePoint);
        return codePoint;
    }

    boolean atEnd() {
        return position == text.length();
    }

    boolean atDigit() {
        return Characters.isDigit(peek(), 10);
    }

    boolean atAnyOf(String characters) {
        return !atEnd() && characters.indexOf(peek()) >= 0;
    }

    /** Steps over the next character if it is {@code expected}, and tells whether it was. */
    boolean accept(char expected) {
        boolean found = peek() == expected;
        if (found) {
            next();
        }
        return found;
    }

    /** Steps over the next character if it is one of {@code characters}, and tells whether it was. */
    boolean acceptAnyOf(String characters) {
        boolean found = atAnyOf(characters);
        if (found) {
            next();
        }
        return found;
    }

    /** Steps over one of {@code characters} and the spaces around it, or over nothing if it does not come next. */
    boolean acceptBetweenSpaces(String characters) {
        int start = position;
        skipSpacesAndSeparators();
        if (!acceptAnyOf(characters)) {
            position = start;
            return false;
        }
        skipSpacesAndSeparators();
        return true;
    }

    /** Steps over {@code word}, given in lower-case ASCII letters, if it comes next in any case. */
    boolean acceptWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (position + i == text.length() || (text.charAt(position + i) | 0x20) != word.charAt(i)) {
                return false;
            }
        }
        position += word.length();
        return true;
    }

    /** Steps over {@code word} if it comes next, letter for letter. */
    boolean acceptVerbatim(String word) {
        boolean found = text.startsWith(word, position);
        if (found) {
            position += word.length();
        }
        return found;
    }

    /** Steps over an optional ASCII sign, and tells whether it was a minus. */
    boolean acceptSign() {
        return !accept('+') && accept('-');
    }

    void skipSpaces() {
        while (Characters.isSpace(peekVerbatim()) && !(plain && peekVerbatim() >= 0x80)) {
            position++;
        }
    }

    void skipSpacesAndSeparators() {
        while (Characters.isSpaceOrSeparator(peekVerbatim())) {
            position++;
        }
    }

    /** Reads any digits that come next, with single underscores between them, and returns them bare and in ASCII. */
    String digits(int radix) {
        int start = position;
        position = Characters.endOfAsciiDigits(text, start, radix);
        int stop = peekVerbatim();
        if (plain || (stop < 0x80 && stop != '_')) {
            return text.substring(start, position);
        }
        StringBuilder digits = new StringBuilder().append(text, start, position);
        while (true) {
            boolean underscore = !digits.isEmpty() && accept('_');
            if (Characters.isDigit(peek(), radix)) {
                digits.append((char) Characters.foldDigit(next()));
            } else if (underscore) {
                throw expected("a digit after the underscore");
            } else {
                return digits.toString();
            }
        }
    }

    /** Reads as {@link #digits} does, but fails if there is none. */
    String requireDigits(int radix) {
        String digits = digits(radix);
        if (digits.isEmpty()) {
            throw expected(radix == 10 ? "a digit" : "a digit in base " + radix);
        }
        return digits;
    }

    /** Reads decimal digits as a number that sticks at 2 * 10^18, so that an exponent of any length is cheap. */
    long requireCount() {
        String digits = requireDigits(10);
        long count = 0;
        for (int i = 0; i < digits.length(); i++) {
            count = saturate(count, digits.charAt(i));
        }
        return count;
    }

    /** Returns {@code count} with an ASCII digit appended, or 2 * 10^18 if that is less. */
    static long saturate(long count, int digit) {
        return count >= SATURATED / 10 ? SATURATED : count * 10 + (digit - '0');
    }

    /** Reads an exponent if the letter {@code marker} comes next, and otherwise returns zero. */
    long exponent(String marker) {
        if (!acceptWord(marker)) {
            return 0;
        }
        return acceptSign() ? -requireCount() : requireCount();
    }

    void require(char expected) {
        if (!accept(expected)) {
            throw expected(Characters.describe(expected));
        }
    }

    void requireEnd() {
        if (!atEnd()) {
            throw unexpected();
        }
    }

    MalformedTextException unexpected() {
        return new MalformedTextException(position, "unexpected " + Characters.describe(peekVerbatim()));
    }

    MalformedTextException expected(String what) {
        String found = atEnd() ? "the text ends" : "found " + Characters.describe(peekVerbatim());
        return new MalformedTextException(position, "expected " + what + " but " + found);
    }
}
