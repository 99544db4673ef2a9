package org.numtower.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Lays the text of a matrix out with a row on each line, and the columns aligned. */
final class AlignedRows {
    /** A larger matrix would scroll away, or wrap, which undoes the alignment. */
    private static final int MAX_ROWS = 50;

    private static final int MAX_WIDTH = 160;

    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d./eE+-]*");

    private AlignedRows() {}

    /** Takes the text of a list. Returns nothing unless it holds two or more lists of equally many numbers, which fit. */
    static Optional<String> of(String text) {
        if (text.length() > MAX_ROWS * MAX_WIDTH || !text.startsWith("[[") || !text.endsWith("]]")) {
            return Optional.empty();
        }
        List<String[]> rows = new ArrayList<>();
        for (String row : text.substring(2, text.length() - 2).split("], \\[", -1)) {
            rows.add(row.split(", ", -1));
        }
        int[] widths = new int[rows.get(0).length];
        for (String[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                if (row.length != widths.length || !NUMBER.matcher(row[j]).matches()) {
                    return Optional.empty();
                }
                widths[j] = Math.max(widths[j], row[j].length());
            }
        }
        String aligned = align(rows, widths);
        boolean fits = rows.size() > 1 && rows.size() <= MAX_ROWS && aligned.indexOf('\n') <= MAX_WIDTH;
        return fits ? Optional.of(aligned) : Optional.empty();
    }

    private static String align(List<String[]> rows, int[] widths) {
        StringJoiner lines = new StringJoiner(",\n ", "[", "]");
        for (String[] row : rows) {
            StringJoiner line = new StringJoiner(", ", "[", "]");
            for (int j = 0; j < row.length; j++) {
                line.add(" ".repeat(widths[j] - row[j].length()) + row[j]);
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }
}
