package org.numtower.text;

/** Unicode's characters for fractions: the ready-made ones such as ¾, and the small digits of ¹⁵⁄₁₆. */
public final class FractionGlyphs {
    static final String READY_MADE = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒↉";
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

    /** What each of {@link #READY_MADE} stands for, in the same order. */
    private static final String[] RATIOS = {
        "1/2", "1/3", "2/3", "1/4", "3/4", "1/5", "2/5", "3/5", "4/5", "1/6", "5/6", "1/7", "1/8", "3/8", "5/8", "7/8",
        "1/9", "1/10", "0/3"
    };

    private FractionGlyphs() {}

    /** Writes a ratio of ASCII digits as one character if Unicode has it, and otherwise in small digits. */
    public static String write(String numerator, String denominator) {
        String ratio = numerator + "/" + denominator;
        for (int i = 0; i < RATIOS.length; i++) {
            if (RATIOS[i].equals(ratio)) {
                return READY_MADE.substring(i, i + 1);
            }
        }
        return transcribe(numerator, SUPERSCRIPTS) + "⁄" + transcribe(denominator, SUBSCRIPTS);
    }

    /** Returns the ASCII numerator of one of {@link #READY_MADE}. */
    static String numerator(int glyph) {
        return RATIOS[READY_MADE.indexOf(glyph)].substring(0, 1);
    }

    /** Returns the ASCII denominator of one of {@link #READY_MADE}. */
    static String denominator(int glyph) {
        return RATIOS[READY_MADE.indexOf(glyph)].substring(2);
    }

    private static String transcribe(String digits, String alphabet) {
        StringBuilder small = new StringBuilder(digits.length());
        for (int i = 0; i < digits.length(); i++) {
            small.append(alphabet.charAt(digits.charAt(i) - '0'));
        }
        return small.toString();
    }
}
