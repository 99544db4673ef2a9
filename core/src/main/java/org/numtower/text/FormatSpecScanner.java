package org.numtower.text;

import static org.numtower.text.FormatDialect.COMPLEX;
import static org.numtower.text.FormatDialect.DECIMAL;
import static org.numtower.text.FormatDialect.FRACTION;
import static org.numtower.text.FormatDialect.INTEGER;

/** Reads a {@link FormatSpec}, and refuses the options that its dialect or its type does not allow. */
public final class FormatSpecScanner {
    private static final String ALIGNMENTS = "<>=^";
    private static final int ABSENT = -1;

    private final String text;
    private final Cursor cursor;
    private final FormatDialect dialect;

    // Where each option stands, or ABSENT. Whether it is allowed depends on the type, which comes last.
    private int fillIndex = ABSENT;
    private int alignIndex = ABSENT;
    private int signIndex = ABSENT;
    private int unsignedZeroIndex = ABSENT;
    private int alternateIndex = ABSENT;
    private int zeroIndex = ABSENT;
    private int wholeSeparatorIndex = ABSENT;
    private int pointIndex = ABSENT;
    private int placeSeparatorIndex = ABSENT;

    private FormatSpecScanner(String text, FormatDialect dialect) {
        this.text = text;
        this.cursor = new Cursor(text);
        this.dialect = dialect;
    }

    /**
     * Scans all of {@code text}. A width or precision too large for an {@code int} becomes the largest one.
     *
     * @throws MalformedTextException if Python refuses the spec for this kind of number
     */
    public static FormatSpec scan(String text, FormatDialect dialect) {
        if (text.isEmpty()) {
            return FormatSpec.PLAIN;
        }
        FormatSpecScanner scanner = new FormatSpecScanner(text, dialect);
        FormatSpec spec = scanner.scanFields();
        scanner.check(spec);
        return spec;
    }

    private FormatSpec scanFields() {
        scanFillAndAlignment();
        signIndex = option("+- ");
        unsignedZeroIndex = option("z");
        alternateIndex = option("#");
        zeroIndex = zeroFlag();
        int width = Math.max(count(), 0);
        wholeSeparatorIndex = option(",_");
        int precision = precision();
        char type = type();
        return new FormatSpec(
                padding(width),
                textAt(signIndex).replace("-", ""),
                unsignedZeroIndex != ABSENT,
                alternateIndex != ABSENT,
                textAt(wholeSeparatorIndex),
                precision,
                textAt(placeSeparatorIndex),
                type);
    }

    private void scanFillAndAlignment() {
        cursor.next();
        alignIndex = option(ALIGNMENTS);
        if (alignIndex != ABSENT) {
            fillIndex = 0;
        } else {
            cursor.moveTo(0);
            alignIndex = option(ALIGNMENTS);
        }
    }

    /** To a fraction, a zero with no digit after it is a width and not the flag. */
    private int zeroFlag() {
        int index = cursor.position();
        if (cursor.peekVerbatim() != '0') {
            return ABSENT;
        }
        cursor.next();
        return dialect == FRACTION && !atDigit() ? ABSENT : index;
    }

    private int precision() {
        pointIndex = option(".");
        if (pointIndex == ABSENT) {
            return FormatSpec.NO_PRECISION;
        }
        int precision = count();
        placeSeparatorIndex = option(",_");
        if (precision == ABSENT && placeSeparatorIndex == ABSENT) {
            throw cursor.expected("a precision");
        }
        return precision == ABSENT ? FormatSpec.NO_PRECISION : precision;
    }

    private char type() {
        if (cursor.atEnd()) {
            return FormatSpec.NO_TYPE;
        }
        if (!cursor.atAnyOf(dialect.types())) {
            throw cursor.expected("one of the types " + dialect.types());
        }
        char type = (char) cursor.next();
        cursor.requireEnd();
        return type;
    }

    private Padding padding(int width) {
        boolean zeroFlag = zeroIndex != ABSENT;
        int fill = fillIndex != ABSENT ? text.codePointAt(fillIndex) : zeroFlag ? '0' : ' ';
        char align = alignIndex != ABSENT ? text.charAt(alignIndex) : zeroFlag ? '=' : '>';
        boolean extendsDigits = dialect == DECIMAL ? zeroFlag : fill == '0' && align == '=';
        return new Padding(fill, align, width, extendsDigits);
    }

    private void check(FormatSpec spec) {
        checkSeparators(spec);
        if (dialect == INTEGER && !spec.hasFloatType()) {
            checkInteger(spec);
        }
        if (dialect == FRACTION && !spec.hasFloatType()) {
            refuse(unsignedZeroIndex, "'z' needs a type such as 'f'");
            refuse(zeroIndex, "zero padding needs a type such as 'f'");
            refuse(pointIndex, "a precision needs a type such as 'f'");
        }
        if ((dialect == FRACTION || dialect == DECIMAL) && alignIndex != ABSENT) {
            refuse(zeroIndex, "zero padding conflicts with an alignment");
        }
        if (dialect == COMPLEX && spec.padding().fill() == '0') {
            refuse(fillIndex != ABSENT ? fillIndex : zeroIndex, "zero padding is not allowed");
        }
        if (dialect == COMPLEX && spec.padding().align() == '=') {
            refuse(alignIndex != ABSENT ? alignIndex : zeroIndex, "the alignment '=' is not allowed");
        }
    }

    private void checkSeparators(FormatSpec spec) {
        boolean localised = spec.type() == 'n' || spec.type() == 'N';
        if (localised
                || spec.type() == 'c'
                || (spec.radix() != 10 && spec.wholeSeparator().equals(","))) {
            refuse(wholeSeparatorIndex, "this separator cannot go with the type '" + spec.type() + "'");
        }
        if (localised && dialect != DECIMAL) {
            refuse(placeSeparatorIndex, "this separator cannot go with the type 'n'");
        }
    }

    private void checkInteger(FormatSpec spec) {
        refuse(unsignedZeroIndex, "'z' needs a type such as 'f'");
        if (spec.hasPrecision()) {
            refuse(pointIndex, "a precision needs a type such as 'f'");
        }
        if (spec.type() == 'c') {
            refuse(signIndex, "a sign cannot go with the type 'c'");
            refuse(alternateIndex, "'#' cannot go with the type 'c'");
        }
    }

    private static void refuse(int optionIndex, String reason) {
        if (optionIndex != ABSENT) {
            throw new MalformedTextException(optionIndex, reason);
        }
    }

    /** Steps over one of {@code characters} and returns its index, or returns {@link #ABSENT}. */
    private int option(String characters) {
        int index = cursor.position();
        return cursor.acceptAnyOf(characters) ? index : ABSENT;
    }

    private String textAt(int optionIndex) {
        return optionIndex == ABSENT ? "" : text.substring(optionIndex, optionIndex + 1);
    }

    /** Reads a width or a precision, or returns {@link #ABSENT}. */
    private int count() {
        if (!atDigit()) {
            return ABSENT;
        }
        long count = 0;
        while (atDigit()) {
            count = Cursor.saturate(count, Characters.foldDigit(cursor.next()));
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    /** Only a fraction insists on ASCII digits. */
    private boolean atDigit() {
        return Characters.isDigit(dialect == FRACTION ? cursor.peekVerbatim() : cursor.peek(), 10);
    }
}
