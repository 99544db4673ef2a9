package org.numtower.cli.data;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.session.Failure;

/**
 * Reads a table as variables: a list for each column, under its header. A column's cells are read as numbers only when
 * a line uses it, so a fault in one column stands in the way of no other.
 */
public final class CsvFile {
    /** The variable that has every column, whatever its header. */
    static final String VALUES = "columns";

    /** The variable that has every column as text. */
    static final String TEXT = "cells";

    private static final int MAX_ROWS = 10_000_000;
    private static final int MAX_COLUMNS = 16_384;
    private static final long MAX_LENGTH = 1_000_000_000;

    private final String name;
    private final @Nullable DecimalMark mark;
    private final Consumer<String> notes;

    /**
     * Prepares to read a file.
     *
     * @param name what messages call the file
     * @param mark the decimal mark of every column, or null for each to show its own
     * @param notes is told what was skipped or assumed, also after the reading, when a column is first used
     */
    public CsvFile(String name, @Nullable DecimalMark mark, Consumer<String> notes) {
        this.name = name;
        this.mark = mark;
        this.notes = notes;
    }

    /** Returns the variables, and now and then reports how many rows have been read. */
    public Map<String, Supplier<?>> read(InputStream in, LongConsumer progress) throws IOException {
        SavedText text = new SavedText(in, MAX_LENGTH);
        CsvLayout layout = CsvLayout.of(text);
        CsvLayout.Row header = layout.header();
        if (header == null) {
            throw text.start().indexOf('"') < 0 ? new DataException("it is empty") : CsvRows.misplacedQuote(1);
        } else if (header.cells().size() > MAX_COLUMNS) {
            throw new DataException("it passes the limit of " + Wording.grouped(MAX_COLUMNS) + " columns");
        } else if (header.numbers() == header.filled()) {
            throw new DataException("row " + header.number() + " has only numbers; put a row of names above it");
        }
        CsvRows rows = CsvRows.read(text, layout, header, MAX_ROWS, progress);
        if (layout.titleRows() > 0) {
            notes.accept("skipped " + Wording.counted(layout.titleRows(), "row") + " of text above the header in row "
                    + header.number());
        }
        if (rows.emptyRows() > 0) {
            notes.accept("skipped " + Wording.counted(rows.emptyRows(), "empty row"));
        }
        TotalsRows.check(rows, notes);
        return variables(header.cells(), new CsvColumn.Table(name, layout, rows, mark, notes));
    }

    private Map<String, Supplier<?>> variables(List<String> headers, CsvColumn.Table table) {
        Map<String, Supplier<?>> values = new LinkedHashMap<>();
        Map<String, Supplier<?>> texts = new LinkedHashMap<>();
        Map<String, Supplier<?>> variables = new LinkedHashMap<>();
        for (int i = 0; i < headers.size(); i++) {
            String header = headers.get(i);
            CsvColumn column = new CsvColumn(header, table.rows().columns().get(i), table);
            if (!header.isEmpty() || column.text().stream().anyMatch(cell -> !cell.isEmpty())) {
                put(values, header, column::values);
                put(texts, header, column::text);
            }
        }
        values.forEach((header, column) -> put(variables, identifier(header), column));
        // A header that is a name as it stands comes before those that were made into that name.
        values.forEach((header, column) -> variables.replace(header, column));
        variables.remove("");
        variables.putIfAbsent(VALUES, () -> new LazyMap(values));
        variables.putIfAbsent(TEXT, () -> new LazyMap(texts));
        return variables;
    }

    private void put(Map<String, Supplier<?>> columns, String key, Supplier<?> column) {
        columns.merge(key, column, (first, second) -> () -> {
            throw new Failure(
                    "ValueError", "two columns of " + name + " have the name " + Wording.quoted(key) + "; rename one");
        });
    }

    /** Returns a header with an underscore for each run of what a name cannot hold, as in {@code Unit_Price}. */
    private static String identifier(String header) {
        String other = "[^\\p{L}\\p{M}\\p{Nd}_]+";
        String joined = header.replaceAll("^" + other + "|" + other + "$", "").replaceAll(other, "_");
        return !joined.isEmpty() && Character.isDigit(joined.codePointAt(0)) ? "_" + joined : joined;
    }
}
