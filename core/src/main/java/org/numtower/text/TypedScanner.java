package org.numtower.text;

import org.jspecify.annotations.Nullable;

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

    /** The common and the Arabic per mille signs. */
    private static final String PER_MILLE_SIGNS = "‰\u0609";

    private static final String GLYPH_STARTS = FractionGlyphs.READY_MADE + FractionGlyphs.SUPERSCRIPTS;

    private final Cursor cursor;
    private final Punctuation punctuation;
    private final String localCurrency;

    private String digits = "";
    private int places;
    private String repetend = "";
    private long exponent;
    private String numerator = "0";
    private String denominator = "1";
    private int perPowerOfTen;
    private boolean hasCurrency;
    private @Nullable MarkedDigits decimalDigits;
    private boolean endsInPoint;

    /** Where the slash of a fraction with no whole part stands, or -1. */
    private int bareSlash = -1;

    private TypedScanner(String text, Punctuation punctuation, String localCurrency) {
        this.cursor = new Cursor(text);
        this.punctuation = punctuation;
        this.localCurrency = localCurrency;
    }

    /**
     * Scans all of {@code text}. Where the writer has other marks for money, either kind is read, since a statement may
     * leave out the currency. If both fit, the currency says which is meant.
     *
     * @throws MalformedTextException if the text is not one number, or is ambiguous
     */
    public static TypedNumber scan(String text, Conventions writer) {
        TypedScanner asNumber = new TypedScanner(text, writer.numbers(), writer.currency());
        if (writer.money().equals(writer.numbers())) {
            return asNumber.scanAll();
        }
        TypedScanner asMoney = new TypedScanner(text, writer.money(), writer.currency());
        TypedNumber amount;
        try {
            amount = asMoney.scanAll();
        } catch (MalformedTextException notMoney) {
            return asNumber.scanAll();
        }
        try {
            return asMoney.hasCurrency ? amount : asNumber.scanAll();
        } catch (MalformedTextException notNumber) {
            return amount;
        }
    }

    /** A number has one sign: before it, after it, or as parentheses. Its unit may stand on either side. */
    private TypedNumber scanAll() {
        scanUnit();
        int signStart = cursor.position();
        boolean bracketed = cursor.accept('(');
        boolean negative = bracketed || acceptSign();
        boolean signed = cursor.position() > signStart;
        scanUnit();
        scanMagnitude();
        scanUnit();
        if (bracketed) {
            closeBracket(signStart);
        } else if (!signed) {
            negative = acceptLastMinus();
        }
        scanUnit();
        cursor.requireEnd();
        if (hasCurrency && bareSlash >= 0) {
            throw new MalformedTextException(
                    bareSlash, "beside a currency, a slash may make a fraction or a price for several");
        }
        // Prices seldom have three places, so beside a currency a lone point is as doubtful as a lone comma.
        if (hasCurrency && !punctuation.isKnown() && decimalDigits != null && decimalDigits.endsWithFullStop()) {
            decimalDigits.refuseAmbiguousMark("point");
        }
        DecimalLiteral decimal = new DecimalLiteral(negative, digits, places, exponent);
        return new TypedNumber(decimal, repetend, numerator, denominator, perPowerOfTen);
    }

    /** Accountants put decimals in parentheses to negate them, but others put fractions there just to group them. */
    private void closeBracket(int opening) {
        if (decimalDigits == null) {
            throw new MalformedTextException(opening, "parentheses around a fraction may or may not negate it");
        }
        cursor.require(')');
    }

    /** Steps over a minus sign, unless more digits follow it, as in a range or a difference. */
    private boolean acceptLastMinus() {
        int start = cursor.position();
        if (!cursor.acceptAnyOf(MINUS_SIGNS)) {
            return false;
        }
        skipBlanks();
        if (cursor.atDigit()) {
            cursor.moveTo(start);
            return false;
        } else if (endsInPoint) {
            throw new MalformedTextException(start, "a dash after the point may be a minus sign or stand for no cents");
        }
        return true;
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
            bareSlash = gapStart;
        } else if (skipGapBeforeFraction()) {
            scanMixed(first, gapStart);
        } else {
            scanDecimal(first);
        }
    }

    private void scanDecimal(MarkedDigits number) {
        int end = cursor.position();
        decimalDigits = number;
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
        // Fortran marks the exponent of a double with a D.
        if (!atCurrency() && cursor.acceptAnyOf("eEdD")) {
            exponent = acceptSign() ? -cursor.requireCount() : cursor.requireCount();
        }
        endsInPoint = number.hasPoint() && places == 0 && cursor.position() == end;
    }

    /** Tells a currency such as EUR from an exponent. A digit after a single letter makes that an exponent's. */
    private boolean atCurrency() {
        int start = cursor.position();
        boolean found = CurrencyMarks.accept(cursor, localCurrency);
        boolean isOneLetter = cursor.position() == start + 1;
        acceptSign();
        found &= !(isOneLetter && cursor.atDigit());
        cursor.moveTo(start);
        return found;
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
                && (numerator.length() % 3 == 0 || (punctuation.pairs() && numerator.length() % 2 == 0))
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

    /** Steps over blanks, and over a unit among them: a currency, or a percent sign or its like. A number has one. */
    private void scanUnit() {
        skipBlanks();
        int start = cursor.position();
        if (perPowerOfTen != 0) {
            return;
        } else if (CurrencyMarks.accept(cursor, localCurrency)) {
            if (hasCurrency) {
                throw new MalformedTextException(start, "the amount names a second currency");
            }
            hasCurrency = true;
            refusePointAfterCurrency();
            scanUnit();
        } else if (hasCurrency) {
            return;
        } else if (cursor.acceptAnyOf(PERCENT_SIGNS)) {
            perPowerOfTen = 2;
        } else if (cursor.acceptAnyOf(PER_MILLE_SIGNS)) {
            perPowerOfTen = 3;
        } else if (cursor.accept('‱')) {
            perPowerOfTen = 4;
        }
        skipBlanks();
    }

    /** People write $.50 for half a dollar, but Rp.500 and S/.50 with a full stop that only ends the abbreviation. */
    private void refusePointAfterCurrency() {
        int start = cursor.position();
        if ("$€£".indexOf(cursor.charAt(start - 1)) < 0 && cursor.accept('.') && cursor.atDigit()) {
            throw new MalformedTextException(
                    start, "the point is ambiguous: it may end the currency or start the decimals");
        }
        cursor.moveTo(start);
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
