package org.numtower.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.numtower.Fraction;
import org.numtower.NumberParseException;

/** The text of a matrix, as a list of rows: {@code [[1, 1/2], [0, -3]]}. It is also the stored form. */
final class MatrixText {
    private final String text;
    private int index;

    private MatrixText(String text) {
        this.text = text;
    }

    static String print(Fraction[][] rows) {
        StringJoiner matrix = new StringJoiner(", ", "[", "]");
        for (Fraction[] row : rows) {
            StringJoiner line = new StringJoiner(", ", "[", "]");
            for (Fraction entry : row) {
                line.add(entry.toString());
            }
            matrix.add(line.toString());
        }
        return matrix.toString();
    }

    /** Returns the rows, which may be ragged or empty. */
    static List<List<Fraction>> parse(String text) {
        return new MatrixText(text).readMatrix();
    }

    private List<List<Fraction>> readMatrix() {
        List<List<Fraction>> rows = new ArrayList<>();
        expect('[');
        if (!accept(']')) {
            do {
                rows.add(readRow());
                Grids.checkShape(rows.size(), rows.get(0).size());
            } while (accept(','));
            expect(']');
        }
        skipSpace();
        if (index < text.length()) {
            throw error("expected the end");
        }
        return rows;
    }

    private List<Fraction> readRow() {
        List<Fraction> row = new ArrayList<>();
        expect('[');
        if (!accept(']')) {
            do {
                Grids.checkShape(1, row.size() + 1L);
                row.add(readEntry());
            } while (accept(','));
            expect(']');
        }
        return row;
    }

    private Fraction readEntry() {
        skipSpace();
        int start = index;
        while (index < text.length() && ",[]".indexOf(text.charAt(index)) < 0) {
            index++;
        }
        try {
            return Entries.TOWER.parseStored(text.substring(start, index));
        } catch (NumberParseException e) {
            index = start + e.index();
            throw error("expected a fraction");
        }
    }

    private void skipSpace() {
        while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
    }

    private boolean accept(char mark) {
        skipSpace();
        boolean isThere = index < text.length() && text.charAt(index) == mark;
        index += isThere ? 1 : 0;
        return isThere;
    }

    private void expect(char mark) {
        if (!accept(mark)) {
            throw error("expected " + (mark == ']' ? "',' or ']'" : "'['"));
        }
    }

    private NumberParseException error(String problem) {
        return new NumberParseException(
                "not a matrix: \"" + Entries.TOWER.excerpt(text) + "\": " + problem + " at index " + index, index);
    }
}
