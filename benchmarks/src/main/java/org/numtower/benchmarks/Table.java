package org.numtower.benchmarks;

import java.util.List;

/** A Markdown table whose first column holds labels and whose others hold figures. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    public Table(String corner, List<String> headings) {
        add(corner, headings);
        text.append("|---|").append("--:|".repeat(headings.size())).append('\n');
    }

    public void add(String label, List<String> cells) {
        text.append("| ")
                .append(label)
                .append(" | ")
                .append(String.join(" | ", cells))
                .append(" |\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
