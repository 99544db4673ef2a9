package org.numtower.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The times of one series beside GMP's, by digits, and what is wrong with their shape. */
final class Curve {
    private static final double WORST_RATIO = 3;

    /** Neighbouring ratios that differ by more than this factor, which is above the noise, suggest a bad threshold. */
    private static final double STEP = 1.6;

    /** From this size up, ten times the digits should cost at most {@link #WORST_GROWTH} times the time. */
    private static final int LARGE = 100_000;

    private static final double WORST_GROWTH = 20;

    private record Point(double seconds, double gmpSeconds) {
        double ratio() {
            return seconds / gmpSeconds;
        }

        Point best(Point other) {
            return new Point(Math.min(seconds, other.seconds), Math.min(gmpSeconds, other.gmpSeconds));
        }
    }

    private final NavigableMap<Integer, Point> points = new TreeMap<>();

    /** Records a measurement. Of several at one size, each library's best time counts. */
    void add(int digits, double seconds, double gmpSeconds) {
        points.merge(digits, new Point(seconds, gmpSeconds), Point::best);
    }

    /** Returns the ratio to GMP, in bold if it is too high. */
    String cell(int digits) {
        Point point = points.get(digits);
        if (point == null) {
            return Figures.ABSENT;
        }
        return point.ratio() > WORST_RATIO ? "**" + Figures.ratio(point.ratio()) + "**" : Figures.ratio(point.ratio());
    }

    List<String> flaws() {
        List<String> flaws = new ArrayList<>();
        points.forEach((digits, point) -> {
            String where = " at " + Figures.count(digits);
            if (point.ratio() > WORST_RATIO) {
                flaws.add(Figures.ratio(point.ratio()) + " times GMP" + where);
            }
            Map.Entry<Integer, Point> previous = points.lowerEntry(digits);
            if (previous != null && isStep(previous.getValue().ratio(), point.ratio())) {
                flaws.add("a step from " + Figures.ratio(previous.getValue().ratio()) + " to "
                        + Figures.ratio(point.ratio()) + where);
            }
            Point tenth = digits >= 10 * LARGE ? points.get(digits / 10) : null;
            if (tenth != null && point.seconds > WORST_GROWTH * tenth.seconds) {
                flaws.add(
                        Figures.ratio(point.seconds / tenth.seconds) + " times the time of a tenth the digits" + where);
            }
        });
        return flaws;
    }

    /** A jump between two ratios that are both below 1 is GMP's step as likely as ours, and harms nobody. */
    private static boolean isStep(double before, double after) {
        double higher = Math.max(before, after);
        return higher > 1 && higher > STEP * Math.min(before, after);
    }
}
