package org.numtower.cli.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of the command line, in the order that {@code --help} lists them. */
enum Option {
    FILE("-f", "FILE", "Run FILE, one statement a line."),
    CSV("--csv", "FILE", "Make each column of FILE a list, under its header's name."),
    DECIMAL_MARK("--decimal-mark", "MARK", "With --csv, say that decimals have a point or a comma."),
    VARS("--vars", "FILE", "Take variables from the JSON object in FILE."),
    PYTHON("--python", "", "Give CPython 3.14's answers: 0.1 is a float."),
    BUSINESS("--business", "", "Read a spreadsheet's formulas, such as ROUND(1.50 * 0.19, 2)."),
    DIGITS("--digits", "N", "Keep pi, roots and other functions exact, and show N digits of them."),
    AS("--as", "FORM", "Show exact values as fraction, decimal or mixed."),
    FORMAT("--format", "SPEC", "Show numbers by a Python format spec, such as .3f."),
    JSON("--json", "", "Write a JSON object for each value or error, and go on after errors."),
    MAX_DIGITS("--max-digits", "N", "Refuse results over N digits (100,000,000)."),
    WARN_LITERALS(
            "--warn-literals", "", "With --python, warn of each literal whose value rational_literals would change."),
    HELP("-h --help", "", "Show this help."),
    VERSION("--version", "", "Show the version.");

    private final String names;
    private final String valueLabel;
    private final String description;

    Option(String names, String valueLabel, String description) {
        this.names = names;
        this.valueLabel = valueLabel;
        this.description = description;
    }

    static @Nullable Option named(String name) {
        for (Option option : values()) {
            if (List.of(option.names()).contains(name)) {
                return option;
            }
        }
        return null;
    }

    String[] names() {
        return names.split(" ", -1);
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    String valueLabel() {
        return valueLabel;
    }

    String description() {
        return description;
    }
}
