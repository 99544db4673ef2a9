package org.numtower.text;

import java.util.Locale;

/** Lays out integers and ratios of integers under a spec that has no float type. */
public final class IntegerLayout {
    private IntegerLayout() {}

    /** Lays out an integer, given the lower-case digits of its magnitude in the spec's radix. */
    public static String integer(boolean negative, String digits, FormatSpec spec) {
        boolean decimal = spec.radix() == 10;
        String prefix = spec.alternate() && !decimal ? "0" + spec.type() : "";
        String sign = spec.sign(negative).concat(prefix);
        String cased = spec.isUpperCase() ? digits.toUpperCase(Locale.ROOT) : digits;
        int room = spec.padding().width() - sign.length();
        return spec.padding().apply(sign, Numeral.groupWhole(cased, decimal ? 3 : 4, spec, room));
    }

    /** Lays out a ratio, whose denominator is left out if it is 1 and the spec has no {@code #}. */
    public static String ratio(boolean negative, String numerator, String denominator, FormatSpec spec) {
        String body = Numeral.groupWhole(numerator, 3, spec, 0);
        if (spec.alternate() || !denominator.equals("1")) {
            body += "/" + Numeral.groupWhole(denominator, 3, spec, 0);
        }
        return spec.padding().apply(spec.sign(negative), body);
    }
}
