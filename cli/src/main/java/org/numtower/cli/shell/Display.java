package org.numtower.cli.shell;

import java.util.Locale;
import java.util.Optional;
import org.numtower.Complex128;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.FractionStyle;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.cli.shell.Channel.Style;
import org.numtower.formula.session.Result;

/** A result as a terminal shows it: with its decimal, and cut down where it would flood the screen. */
final class Display {
    /** Text up to this length is shown whole. */
    private static final int MAX_LENGTH = 1000;

    /** The digits kept at each end of a long run, in longer text. */
    private static final int KEPT_DIGITS = 20;

    private static final int MAX_EXACT_PLACES = 30;
    private static final String ROUNDED_SPEC = ".20g";

    private Display() {}

    static String of(Result result, Channel out) {
        String text = result.text();
        Optional<Numeric> number = result.number();
        if (number.isPresent() && number.get() instanceof Exact && !(number.get() instanceof Rational)) {
            return approximate(text, out); // It is never shortened: its length was asked for.
        }
        Optional<String> matrix =
                result.typeName().equals("list") && !result.echoesPython() ? AlignedRows.of(text) : Optional.empty();
        if (matrix.isPresent()) {
            return matrix.get();
        }
        String shown = text.length() <= MAX_LENGTH ? text : withoutMiddle(withShortNumbers(text));
        if (!result.echoesPython() && number.isPresent()) {
            shown = annotate(shown, number.get(), out);
        }
        return text.length() <= MAX_LENGTH
                ? shown
                : shown + "\n" + out.paint(Style.FAINT, "(shortened; print(_) shows it all)");
    }

    /** Returns the line that follows a result with a float in it where exact digits were asked for, or else nothing. */
    static String floatMark(Result result, Channel out) {
        if (!result.hasExactReals() || !result.hasFloat()) {
            return "";
        }
        String subject =
                result.number().isPresent() ? "this went through a float" : "some of this went through a float";
        return "\n" + out.paint(Style.FAINT, "(" + subject + ", which has only about 16 digits)");
    }

    private static String annotate(String text, Numeric number, Channel out) {
        if (number instanceof Fraction fraction && text.contains("/")) {
            return text + " " + out.paint(Style.ACCENT, decimal(fraction));
        }
        if (number instanceof Float64 || number instanceof Complex128) {
            return approximate(text, out);
        }
        return text;
    }

    private static String approximate(String text, Channel out) {
        return out.paint(Style.ACCENT, "≈") + " " + text;
    }

    private static String decimal(Fraction value) {
        // A whole part this long would be shown twice over, and a huge one would be converted twice.
        boolean modest = value.numerator().bitLength() - value.denominator().bitLength() < 100;
        Optional<String> exact =
                modest ? FractionStyle.repeating(MAX_EXACT_PLACES).tryFormat(value) : Optional.empty();
        return exact.isPresent() ? "= " + exact.get() : "≈ " + value.format(ROUNDED_SPEC);
    }

    /** Replaces each long run of digits by its ends and its length. */
    private static String withShortNumbers(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int end = at;
            while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
                end++;
            }
            if (end - at > 4 * KEPT_DIGITS) {
                shown.append(text, at, at + KEPT_DIGITS).append('…').append(text, end - KEPT_DIGITS, end);
                shown.append(String.format(Locale.ROOT, " (%,d digits)", end - at));
            } else {
                end = Math.max(end, at + 1);
                shown.append(text, at, end);
            }
            at = end;
        }
        return shown.toString();
    }

    /** Cuts a list or a string that is still too long, between items where it can. */
    private static String withoutMiddle(String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        String head = text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH / 4));
        String tail = text.substring(text.offsetByCodePoints(text.length(), -MAX_LENGTH / 8));
        int headEnd = head.lastIndexOf(", ");
        int tailStart = tail.indexOf(", ");
        return (headEnd < 0 ? head : head.substring(0, headEnd + 2)) + "…" + tail.substring(Math.max(tailStart, 0));
    }
}
