package org.numtower.cli.data;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;

/** Takes the cells below the header from the parser, and deals them out to their columns. */
final class CsvRows extends CsvCallbackHandler<Boolean> {
    private static final char[] EMPTY = {};
    private static final int ROWS_PER_REPORT = 10_000;

    private final List<Cells> columns = new ArrayList<>();

    private final int headerRow;
    private final int maxWidth;
    private final int maxRows;
    private int size;

    /** A bit for each row of the file, which is set if the row holds data. */
    private final BitSet dataRows = new BitSet();

    // The row that is being read.
    private int row;
    private int width;
    private boolean isFilled;
    private boolean overflows;

    private CsvRows(SavedText text, CsvLayout.Row header, int usualWidth, int maxRows) {

        this.headerRow = header.number();
        this.maxWidth = Math.max(header.cells().size(), usualWidth);
        this.maxRows = maxRows;
        header.cells().forEach(name -> columns.add(new Cells(text)));
    }

    /** Reads the whole file, and now and then reports how many rows it has read. */
    static CsvRows read(SavedText text, CsvLayout layout, CsvLayout.Row header, int maxRows, LongConsumer progress)
            throws IOException {
        CsvRows rows = new CsvRows(text, header, layout.usualWidth(), maxRows);
        try {
            for (boolean isData : layout.reader().build(rows, text)) {
                if (isData) {
                    rows.endRow();
                }
                if (rows.row % ROWS_PER_REPORT == 0) {
                    progress.accept(rows.row);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Error outOfMemory) {
                throw outOfMemory;
            }
            throw String.valueOf(e.getMessage()).contains("maximum buffer size")
                    ? new DataException("a cell in row " + rows.row
                            + " passes the limit of 16,777,216 characters; it may lack its closing quote")
                    : misplacedQuote(rows.row);
        }
        return rows;
    }

    static DataException misplacedQuote(int row) {
        return new DataException(
                "a quoted cell in row " + row + " does not end with its quote; write a quote inside a cell as \"\"");
    }

    List<Cells> columns() {
        return columns;
    }

    int size() {
        return size;
    }

    /** Returns the number that a spreadsheet would show beside the row of an index. */
    int rowNumber(int index) {
        return dataRows.stream().skip(index).findFirst().orElseThrow();
    }

    /** Returns how many empty rows came before the last row of data. */
    int emptyRows() {
        return size == 0 ? 0 : dataRows.length() - 1 - headerRow - size;
    }

    void dropLast() {
        size--;
        dataRows.clear(dataRows.length() - 1);
        columns.forEach(Cells::removeLastCell);
    }

    private void endRow() throws DataException {
        if (!isFilled) {
            columns.subList(0, Math.min(width, columns.size())).forEach(Cells::removeLastCell);
            return;
        } else if (overflows || width > maxWidth) {
            throw new DataException("row " + row + " has " + width + " cells, but the header in row " + headerRow
                    + " has " + columns.size() + "; put quotes around a cell that holds the separator");
        } else if (size == maxRows) {
            throw new DataException("it passes the limit of " + Wording.grouped(maxRows) + " rows");
        }
        for (int i = width; i < columns.size(); i++) {
            columns.get(i).append(EMPTY, 0, 0);
        }
        dataRows.set(row);
        size++;
    }

    @Override
    protected void beginRecord(long line) {
        row++;
        width = 0;
        isFilled = false;
        overflows = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean isQuoted) {
        int from = offset;
        int to = offset + length;
        while (from < to && buffer[from] <= ' ') {
            from++;
        }
        while (from < to && buffer[to - 1] <= ' ') {
            to--;
        }
        isFilled |= from < to;
        if (width >= columns.size()) {
            overflows |= from < to;
        } else if (row > headerRow) {
            columns.get(width).append(buffer, from, to);
        }
        width++;
    }

    /** Tells whether the row is below the header. */
    @Override
    protected Boolean buildRecord() {
        return row > headerRow;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return width;
    }

    @Override
    protected void setEmpty() {
        // A row with no cells is not filled.
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("comments are not looked for");
    }
}
