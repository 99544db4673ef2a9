package org.numtower.text;

/** Reads a number as people type it, and refuses any text that could mean two different numbers. */
public final class TypedScanner {
    /** The combining line over a digit that repeats. */
    static final char OVERLINE = '\u0305';

    /** The hyphen, the minus sign, the en dash and the full-width hyphen. */
    private static final String MINUS_SIGNS = "-−–－";

    private static final String PLUS_SIGNS = "+＋";

    /** The byte-order mark, the zero-width space, and the direction marks that surround signs in some locales. */
    private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u061C";

    /** The ASCII, full-width and Arabic percent signs. */
    private static final String PERCENT_SIGNS = "%％\u066A";

    private static final String GLYPH_STARTS = FractionGlyphs.READY_MADE + FractionGlyphs.SUPERSCRIPTS;

    private final Cursor cursor;
    private final Punctuation punctuation;

    private String digits = "";
    private int places;
    private String repetend = "";
    private long exponent;
    private String numerator = "0";
    private String denominator = "1";

    private TypedScanner(String text, Punctuation punctuation) {
        this.cursor = new Cursor(text);
        this.punctuation = punctuation;
    }

    /**
     * Scans all of {@code text}.
     *
     * @throws MalformedTextException if the text is not one number, or is ambiguous
     */
    public static TypedNumber scan(String text, Punctuation punctuation) {
        return new TypedScanner(text, punctuation).scanAll();
    }

    private TypedNumber scanAll() {
        skipBlanks();
        boolean negative = acceptSign();
        skipBlanks();
        scanMagnitude();
        skipBlanks();
        int perPowerOfTen = scanProportion();
        skipBlanks();
        cursor.requireEnd();
        DecimalLiteral decimal = new DecimalLiteral(negative, digits, places, exponent);
        return new TypedNumber(decimal, repetend, numerator, denominator, perPowerOfTen);
    }

    private void scanMagnitude() {
        if (cursor.atAnyOf(GLYPH_STARTS)) {
            scanGlyphs();
            return;
        }
        MarkedDigits first = MarkedDigits.scan(cursor, punctuation);
        int gapStart = cursor.position();
        if (acceptSlash()) {
            numerator = first.requireInteger();
            denominator = MarkedDigits.scan(cursor, punctuation).requireInteger();
        } else if (skipGapBeforeFraction()) {
            scanMixed(first, gapStart);
        } else {
            scanDecimal(first);
        }
    }

    private void scanDecimal(MarkedDigits number) {
        digits = number.whole().concat(number.places());
        places = number.places().length();
        if (number.hasPoint() && cursor.accept('(')) {
            repetend = cursor.requireDigits(10);
            cursor.require(')');
        } else if (places > 0 && cursor.accept(OVERLINE)) {
            scanOverlined();
        } else if (digits.isEmpty()) {
            throw cursor.expected("a digit");
        }
        if (cursor.acceptWord("e")) {
            exponent = acceptSign() ? -cursor.requireCount() : cursor.requireCount();
        }
    }

    /** The mark follows its digit, so the first digit that repeats has already been read as a place. */
    private void scanOverlined() {
        StringBuilder overlined = new StringBuilder(digits.substring(digits.length() - 1));
        digits = digits.substring(0, digits.length() - 1);
        places--;
        while (cursor.atDigit()) {
            overlined.append((char) Characters.foldDigit(cursor.next()));
            if (!cursor.accept(OVERLINE)) {
                throw cursor.expected("a line over each digit up to the last");
            }
        }
        repetend = overlined.toString();
    }

    /** Steps over a hyphen or spaces on one line, if what follows could be the fraction of a mixed number. */
    private boolean skipGapBeforeFraction() {
        int start = cursor.position();
        if (!cursor.accept('-')) {
            while (cursor.peek() == '\t' || Punctuation.fold(cursor.peek()) == ' ') {
                cursor.next();
            }
        }
        boolean found = cursor.atDigit() || cursor.atAnyOf(GLYPH_STARTS);
        if (!found) {
            cursor.moveTo(start);
        }
        return found;
    }

    private void scanMixed(MarkedDigits whole, int gapStart) {
        int start = cursor.position();
        if (cursor.atDigit()) {
            MarkedDigits above = MarkedDigits.scan(cursor, punctuation);
            if (!acceptSlash()) {
                throw new MalformedTextException(start, "a second number follows the first");
            }
            MarkedDigits below = MarkedDigits.scan(cursor, punctuation);
            numerator = above.requireInteger();
            denominator = below.requireInteger();
            if (start == gapStart + 1 && gapCouldGroup(gapStart, whole, below)) {
                throw new MalformedTextException(
                        gapStart, "the space is ambiguous: it may group digits or follow a whole part");
            }
        } else {
            scanGlyphs();
        }
        digits = whole.requireInteger();
        if (isImproper()) {
            throw new MalformedTextException(start, "the fraction of a mixed number must be less than 1");
        }
    }

    /**
     * "13 186/287" is a mixed number. But the space may as well mark thousands in the numerator if that starts with a
     * zero, if spaces group digits elsewhere in the text, or if it is a special space such as typesetters group with.
     */
    private boolean gapCouldGroup(int gapStart, MarkedDigits whole, MarkedDigits below) {
        int gap = cursor.charAt(gapStart);
        boolean fitsGrouping = Punctuation.fold(gap) == ' '
                && numerator.length() % 3 == 0
                && (whole.isGroupedBySpaces() || whole.whole().length() <= 3);
        return fitsGrouping
                && (gap != ' ' || numerator.charAt(0) == '0' || whole.isGroupedBySpaces() || below.isGroupedBySpaces());
    }

    /** A zero denominator is left for the caller to report as a division by zero. */
    private boolean isImproper() {
        String above = numerator.substring(Characters.endOfZeros(numerator, 0));
        String below = denominator.substring(Characters.endOfZeros(denominator, 0));
        int order = above.length() == below.length() ? above.compareTo(below) : above.length() - below.length();
        return order >= 0 && !below.isEmpty();
    }

    private void scanGlyphs() {
        if (cursor.atAnyOf(FractionGlyphs.READY_MADE)) {
            int glyph = cursor.next();
            numerator = FractionGlyphs.numerator(glyph);
            denominator = FractionGlyphs.denominator(glyph);
            return;
        }
        // Both terms must be small, or else 3²/4 would be taken for a mixed number.
        numerator = smallDigits(FractionGlyphs.SUPERSCRIPTS);
        if (!acceptSlash()) {
            throw cursor.expected("a slash");
        }
        denominator = smallDigits(FractionGlyphs.SUBSCRIPTS);
        if (denominator.isEmpty()) {
            throw cursor.expected("a subscript digit");
        }
    }

    private String smallDigits(String alphabet) {
        StringBuilder ascii = new StringBuilder();
        while (cursor.atAnyOf(alphabet)) {
            ascii.append(alphabet.indexOf(cursor.next()));
        }
        return ascii.toString();
    }

    private int scanProportion() {
        if (cursor.acceptAnyOf(PERCENT_SIGNS)) {
            return 2;
        }
        if (cursor.accept('‰')) {
            return 3;
        }
        return cursor.accept('‱') ? 4 : 0;
    }

    private boolean acceptSlash() {
        return cursor.acceptBetweenSpaces(MarkedDigits.SLASHES);
    }

    private boolean acceptSign() {
        return !cursor.acceptAnyOf(PLUS_SIGNS) && cursor.acceptAnyOf(MINUS_SIGNS);
    }

    private void skipBlanks() {
        do {
            cursor.skipSpacesAndSeparators();
        } while (cursor.acceptAnyOf(INVISIBLE));
    }
}
