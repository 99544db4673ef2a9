package org.numtower.cli.shell;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.numtower.Int;
import org.numtower.cli.data.CsvFile;
import org.numtower.cli.data.DataException;
import org.numtower.cli.data.JsonFile;
import org.numtower.cli.data.LazyMap;

/** Gathers the variables from the files of {@code --csv} and {@code --vars}. No other run loads this or the parsers. */
final class DataFiles {
    private final Options options;
    private final InputStream in;
    private final Channel err;
    private final Map<String, Supplier<?>> variables = new LinkedHashMap<>();

    private DataFiles(Options options, InputStream in, Channel err) {
        this.options = options;
        this.in = in;
        this.err = err;
    }

    /**
     * Reads the files.
     *
     * @throws UsageException if one cannot be opened, or both have a variable of one name
     * @throws Unreadable if the contents of one cannot be used
     */
    static Map<String, ?> read(Options options, InputStream in, Channel err) throws UsageException, Unreadable {
        DataFiles files = new DataFiles(options, in, err);
        files.read(Option.CSV);
        files.read(Option.VARS);
        return new LazyMap(files.variables);
    }

    /** A fault in a file's contents, with a message that names the file. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String message) {
            super(message);
        }
    }

    private void read(Option option) throws UsageException, Unreadable {
        if (!options.has(option)) {
            return;
        }
        InputFile file = new InputFile(options.value(option));
        try (InputStream opened = file.open();
                Progress progress = new Progress(err, Progress.DELAY)) {
            progress.start();
            try {
                InputStream stream = opened == null ? in : opened;
                if (option == Option.CSV) {
                    readCsv(file, stream, progress);
                } else {
                    readJson(stream);
                }
            } finally {
                progress.stop();
            }
        } catch (DataException e) {
            throw new Unreadable(file.cannotRead(e));
        } catch (IOException e) {
            throw new UsageException(file.cannotRead(e));
        }
    }

    private void readCsv(InputFile file, InputStream stream, Progress progress) throws IOException {
        CsvFile table = new CsvFile(file.name(), options.decimalMark(), note -> {
            // On a terminal the note takes the place of any row of progress, which is shorter.
            progress.stop();
            err.write(err.isTerminal() ? "\r" : "", "numtower: ", file.name(), ": ", note, "\n");
        });
        variables.putAll(table.read(
                stream, rows -> progress.describe("reading row " + Int.of(rows).format(","))));
    }

    private void readJson(InputStream stream) throws IOException, UsageException {
        for (Map.Entry<String, ?> member : JsonFile.read(stream).entrySet()) {
            if (variables.put(member.getKey(), member::getValue) != null) {
                throw new UsageException("both --csv and --vars give a variable named '" + member.getKey() + "'");
            }
        }
    }
}
