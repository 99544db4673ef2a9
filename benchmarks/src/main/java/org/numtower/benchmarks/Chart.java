package org.numtower.benchmarks;

import java.util.Locale;
import java.util.Map;
import org.numtower.benchmarks.runners.Library;

/** The main table as an SVG dot plot: each row's ratios to the native time, on a logarithmic axis. */
final class Chart {
    private static final int WIDTH = 900;
    private static final int AXIS_LEFT = 290;
    private static final int AXIS_WIDTH = 490;
    private static final int TOP = 70;
    private static final int ROW_HEIGHT = 22;
    private static final double LEAST_RATIO = 0.1;
    private static final double GREATEST_RATIO = 1000;
    private static final String OURS = "#0b62d6";
    private static final String PEER = "#c25400";

    private final StringBuilder svg = new StringBuilder();

    private Chart() {}

    static String svg(Map<Row, Results> results) {
        Chart chart = new Chart();
        chart.frame(TOP + results.size() * ROW_HEIGHT);
        int y = TOP + ROW_HEIGHT / 2;
        for (Map.Entry<Row, Results> entry : results.entrySet()) {
            chart.row(y, entry.getKey(), entry.getValue());
            y += ROW_HEIGHT;
        }
        return chart.svg + "</svg>\n";
    }

    private void frame(int bottom) {
        svg.append("<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' font-size='12'")
                .append(" viewBox='0 0 " + WIDTH + " " + (bottom + 10) + "'>\n")
                .append("<rect width='100%' height='100%' fill='white'/>\n");
        text(AXIS_LEFT, 16, "start", "black", "Time divided by that of the faster of GMP and FLINT; less is better");
        dot(AXIS_LEFT + 4, 36, OURS, "start", "Numtower");
        dot(AXIS_LEFT + 110, 36, PEER, "start", "best JVM peer");
        for (double ratio : new double[] {LEAST_RATIO, 1, 10, 100, GREATEST_RATIO}) {
            line(x(ratio), TOP, x(ratio), bottom, ratio == 1 ? "black" : "#ccc");
            text(x(ratio), TOP - 10, "middle", "black", ratio < 1 ? "" + ratio : Figures.count(Math.round(ratio)));
        }
    }

    private void row(int y, Row row, Results results) {
        text(AXIS_LEFT - 40, y, "end", "black", row.problem().description().replace("`", ""));
        line(AXIS_LEFT, y, AXIS_LEFT + AXIS_WIDTH, y, "#eee");
        double ours = results.ratio(Library.NUMTOWER).orElse(Double.NaN);
        Library peer = results.fastest(Library::isJvmPeer).orElse(null);
        double theirs = peer == null ? Double.NaN : results.ratio(peer).orElse(Double.NaN);
        // Each label points away from the other dot.
        boolean behind = ours > theirs;
        if (peer != null && !Double.isNaN(theirs)) {
            dot(x(theirs), y, PEER, behind ? "end" : "start", Figures.ratio(theirs) + " " + peer.title());
        }
        if (!Double.isNaN(ours)) {
            dot(x(ours), y, OURS, behind ? "start" : "end", Figures.ratio(ours));
        }
    }

    private static int x(double ratio) {
        double share = Math.log(ratio / LEAST_RATIO) / Math.log(GREATEST_RATIO / LEAST_RATIO);
        return AXIS_LEFT + (int) Math.round(AXIS_WIDTH * Math.max(0, Math.min(1, share)));
    }

    private void dot(int x, int y, String colour, String anchor, String label) {
        svg.append(String.format(Locale.ROOT, "<circle cx='%d' cy='%d' r='4' fill='%s'/>\n", x, y, colour));
        text(anchor.equals("start") ? x + 8 : x - 8, y, anchor, colour, label);
    }

    private void line(int x1, int y1, int x2, int y2, String colour) {
        svg.append(String.format(Locale.ROOT, "<path d='M%d %dL%d %d' stroke='%s'/>\n", x1, y1, x2, y2, colour));
    }

    private void text(int x, int y, String anchor, String colour, String label) {
        svg.append(String.format(
                Locale.ROOT,
                "<text x='%d' y='%d' text-anchor='%s' fill='%s'>%s</text>\n",
                x,
                y + 4,
                anchor,
                colour,
                label.replace("<", "&lt;")));
    }
}
