package org.numtower.cli.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the first rows of a CSV file tell of it: its separator, and which row is the header. */
final class CsvLayout {
    /** The separator of a file with one column. It is a character that text does not hold. */
    static final char NO_SEPARATOR = '\uFFFF';

    /** Of two that fit equally well, the first is taken, since a comma may also be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?\\1*\\R", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE_ROWS = 100;

    /** A row that is not empty, and its number as a spreadsheet counts, from 1. */
    record Row(int number, List<String> cells) {
        int filled() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        int numbers() {
            return (int) cells.stream().filter(DecimalMark::isNumber).count();
        }
    }

    private final char separator;

    /** Whether spaces may stand outside of quotes. The parser that allows that is the slower one. */
    private final boolean padsQuotes;

    private final List<Row> rows = new ArrayList<>();
    private final int headerIndex;

    private CsvLayout(SavedText text, char separator, int firstRow) {
        this.separator = separator;
        this.padsQuotes = text.start().contains(separator + " ") || text.start().contains("\" ");
        try {
            int number = 0;
            CsvRecordHandler anyWidth = CsvRecordHandler.builder()
                    .maxFields(text.start().length() + 1)
                    .build();
            for (CsvRecord record : reader().build(anyWidth, text.start())) {
                Row row = new Row(
                        ++number,
                        record.getFields().stream()
                                .map(cell -> Cells.trimmed(text.decode(cell)))
                                .toList());
                if (number >= firstRow && row.filled() > 0 && rows.add(row) && rows.size() == SAMPLE_ROWS) {
                    break;
                }
            }
        } catch (CsvParseException misplacedQuote) {
            // It counts against this separator. If this is the right one, the full reading will report it.
        }
        headerIndex = rows.isEmpty() ? 0 : findHeader();
    }

    static CsvLayout of(SavedText text) {
        Matcher declared = DECLARATION.matcher(text.start());
        if (declared.lookingAt()) {
            return new CsvLayout(text, declared.group(1).charAt(0), 2);
        }
        CsvLayout best = null;
        for (char separator : SEPARATORS) {
            if (text.start().indexOf(separator) >= 0) {
                CsvLayout layout = new CsvLayout(text, separator, 1);
                best = layout.fit() > (best == null ? 0 : best.fit()) ? layout : best;
            }
        }
        return best != null ? best : new CsvLayout(text, NO_SEPARATOR, 1);
    }

    /** Returns the settings for a parser that passes on every row, whatever its length. */
    CsvReader.CsvReaderBuilder reader() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(padsQuotes)
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    char separator() {
        return separator;
    }

    /** Returns the header, or null if no row has anything in it. */
    @Nullable
    Row header() {
        return rows.isEmpty() ? null : rows.get(headerIndex);
    }

    /** Returns how many rows above the header have something in them. */
    int titleRows() {
        return headerIndex;
    }

    /** Returns how many cells most rows have. Some programs end each row with a separator. */
    int usualWidth() {
        return usual(row -> row.cells.size());
    }

    /** Tells whether one of the first rows has a number that can only have a decimal comma. */
    boolean showsDecimalComma() {
        return rows.stream()
                .skip(headerIndex + 1L)
                .flatMap(row -> row.cells.stream())
                .anyMatch(cell ->
                        cell.indexOf(',') >= 0 && DecimalMark.POINT.read(cell) == null && DecimalMark.isNumber(cell));
    }

    /** Returns how many rows this separator cuts to the usual width, or 0 if it makes no table of several columns. */
    private int fit() {
        Row header = header();
        // Under a heading of its own, "1,5" is one number and not two names.
        if (header == null
                || header.cells.size() < 2
                || (separator == ',' && headerIndex > 0 && header.numbers() == header.filled())) {
            return 0;
        }
        int width = usualWidth();
        return Math.max(
                1,
                width < 2
                        ? 0
                        : (int) rows.stream()
                                .filter(row -> row.cells.size() == width)
                                .count());
    }

    /** The header is the first row that is as full as most are. If that has numbers, the header may just lack a name. */
    private int findHeader() {
        int usual = usual(Row::filled);
        int full = 0;
        while (rows.get(full).filled() < usual) {
            full++;
        }
        if (full == 0 || rows.get(full).numbers() == 0) {
            return full;
        }
        Row above = rows.get(full - 1);
        boolean lacksOnlyCorner = above.cells.get(0).isEmpty() && above.filled() == usual - 1;
        return above.numbers() == 0 && (lacksOnlyCorner || 2 * above.filled() > usual) ? full - 1 : full;
    }

    /** Returns the count of cells that accounts for the most cells, so that a few short rows of title do not win. */
    private int usual(ToIntFunction<Row> count) {
        Map<Integer, Integer> cellsByCount = new TreeMap<>();
        for (Row row : rows) {
            cellsByCount.merge(count.applyAsInt(row), count.applyAsInt(row), Integer::sum);
        }
        int usual = 0;
        int most = 0;
        for (Map.Entry<Integer, Integer> entry : cellsByCount.entrySet()) {
            if (entry.getValue() >= most) {
                usual = entry.getKey();
                most = entry.getValue();
            }
        }
        return usual;
    }
}
