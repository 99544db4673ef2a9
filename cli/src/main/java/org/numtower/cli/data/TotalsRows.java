package org.numtower.cli.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.numtower.Fraction;

/** Finds the rows of totals that a spreadsheet's author adds, and that would double a sum. */
final class TotalsRows {
    private static final Pattern LABEL = Pattern.compile(
            "((grand|sub)[ -]?)?(totals?|totale|totaal|totalt|sum|summe|somme|suma|gesamt|gesamtsumme|итого|合計|合计) ?:?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private TotalsRows() {}

    /** Leaves out a last row that says it is a total and is one. Any other row that may be a total stays, with a note. */
    static void check(CsvRows rows, Consumer<String> notes) {
        int last = rows.size() - 1;
        if (last < 1) {
            return;
        }
        List<Cells> columns = rows.columns();
        boolean isLabelled = columns.stream().anyMatch(column -> isLabel(column.get(last)));
        boolean lacksLabel = last > 1
                && columns.get(0).get(last).isEmpty()
                && !columns.get(0).get(last - 1).isEmpty();
        boolean addsUp = (isLabelled || lacksLabel) && columns.stream().anyMatch(TotalsRows::endsInItsSum);
        if (isLabelled && addsUp) {
            notes.accept("left out row " + rows.rowNumber(last) + ", which holds the totals");
            rows.dropLast();
        }
        int doubtful = isLabelled != addsUp ? last : firstSubtotal(columns.get(0));
        if (doubtful >= 0) {
            notes.accept("row " + rows.rowNumber(doubtful) + " may be a row of totals, but is read as data");
        }
    }

    private static boolean isLabel(String cell) {
        return LABEL.matcher(cell).matches();
    }

    private static boolean endsInItsSum(Cells column) {
        for (DecimalMark mark : DecimalMark.values()) {
            Numbers numbers = new Numbers(column, mark);
            int last = numbers.size() - 1;
            if (numbers.isComplete()
                    && !numbers.get(last).isZero()
                    && Fraction.sum(numbers.subList(0, last)).isEqualTo(numbers.get(last))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index of the first label, or -1. Only the English ones are sought in every row, by their last letter. */
    private static int firstSubtotal(Cells column) {
        for (int i = 0; i < column.size(); i++) {
            int end = column.end(i);
            if (end > column.start(i) && "lL:".indexOf(column.charAt(end - 1)) >= 0 && isLabel(column.get(i))) {
                return i;
            }
        }
        return -1;
    }
}
