package org.numtower.cli.data;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.session.Failure;

/** One column of a table. When it is first used, it decides for all of its cells whether they are numbers, and how. */
final class CsvColumn {
    /** So many cells decide whether a column that is not all numbers is meant to be. */
    private static final int SAMPLE_CELLS = 1000;

    /**
     * What the columns of a file share.
     *
     * @param given the decimal mark that the user named
     */
    record Table(
            String file,
            CsvLayout layout,
            CsvRows rows,
            @Nullable DecimalMark given,
            Consumer<String> notes) {}

    private final String name;
    private final Cells cells;
    private final Table table;
    private @Nullable List<?> values;

    CsvColumn(String name, Cells cells, Table table) {
        this.name = name;
        this.cells = cells;
        this.table = table;
    }

    List<String> text() {
        return cells;
    }

    /** Returns exact numbers, or text. */
    List<?> values() {
        if (values == null) {
            values = read();
        }
        return values;
    }

    private List<?> read() {
        Numbers first = new Numbers(cells, table.given == null ? DecimalMark.POINT : table.given);
        if (first.isComplete() && (table.given != null || !first.dependsOnMark())) {
            return inOneCurrency(first);
        }
        Numbers second = table.given == null ? new Numbers(cells, DecimalMark.COMMA) : first;
        if (first.isComplete() && second.isComplete()) {
            settleTwoReadings(first, second);
        }
        if (first.isComplete() || second.isComplete()) {
            return inOneCurrency(first.isComplete() ? first : second);
        } else if (isText()) {
            return cells;
        }
        throw unreadable(Math.max(first.size(), second.size()), Math.min(first.size(), second.size()));
    }

    /** Lets the reading with a point stand where the rest of the file speaks for it, and else refuses the column. */
    private void settleTwoReadings(Numbers withPoint, Numbers withComma) {
        int index = 0;
        while (index < cells.size() && withPoint.get(index).isEqualTo(withComma.get(index))) {
            index++;
        }
        if (index == cells.size()) {
            return;
        }
        char separator = table.layout.separator();
        boolean hasComma = cells.get(index).indexOf(',') >= 0;
        boolean isPoint =
                separator == ',' ? !table.layout.showsDecimalComma() : separator == CsvLayout.NO_SEPARATOR && !hasComma;
        String point = decimal(withPoint, index);
        String comma = decimal(withComma, index);
        if (!isPoint) {
            throw failure("has two readings: " + cell(index) + " is " + point + " or " + comma
                    + "; say which with --decimal-mark point or --decimal-mark comma");
        } else if (hasComma || separator != ',') {
            table.notes.accept("in column " + Wording.quoted(name) + ", " + cell(index) + " is read as " + point
                    + "; with --decimal-mark comma it is " + comma);
        }
    }

    private static String decimal(Numbers numbers, int index) {
        return numbers.get(index).toFraction().format(".15g");
    }

    private Numbers inOneCurrency(Numbers numbers) {
        if (numbers.secondCurrency() >= 0) {
            throw failure("has two currencies: " + cell(numbers.firstCurrency()) + " and "
                    + cell(numbers.secondCurrency()) + "; convert them to one, or use the text in " + textName());
        }
        return numbers;
    }

    /** Tells whether most of the cells that are filled are no numbers. */
    private boolean isText() {
        int filled = 0;
        int numbers = 0;
        for (int i = 0; i < cells.size() && filled < SAMPLE_CELLS; i++) {
            String cell = cells.get(i);
            filled += cell.isEmpty() ? 0 : 1;
            numbers += DecimalMark.isNumber(cell) || cell.matches("-?[\\d.,]+[eE][-+]?\\d+") ? 1 : 0;
        }
        return 2 * numbers < filled;
    }

    /** Takes the indices at which the better and the worse of the readings stopped. */
    private Failure unreadable(int index, int earlier) {
        String cell = cells.get(index);
        if (cell.isEmpty()) {
            return failure("is empty in row " + table.rows.rowNumber(index)
                    + "; fill the cell, or choose among the text in " + textName());
        } else if (DecimalMark.isNumber(cell)) {
            return failure(
                    table.given != null
                            ? "has " + cell(index) + ", which does not have the decimal mark '" + table.given.sign()
                                    + "'; correct the cell or --decimal-mark"
                            : "mixes decimal marks: " + cell(earlier) + " and " + cell(index)
                                    + "; write both with the same one");
        }
        String fault = Exponents.isBeyondLimit(cell) ? Exponents.BEYOND_LIMIT : "is not a number";
        return failure("has " + cell(index) + ", which " + fault + "; correct the cell, or choose among the text in "
                + textName());
    }

    private String cell(int index) {
        return Wording.quoted(cells.get(index)) + " in row " + table.rows.rowNumber(index);
    }

    private String textName() {
        return CsvFile.TEXT + "[" + Wording.quoted(name) + "]";
    }

    private Failure failure(String fault) {
        return new Failure("ValueError", "column " + Wording.quoted(name) + " of " + table.file + " " + fault);
    }
}
