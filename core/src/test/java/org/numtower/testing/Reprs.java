package org.numtower.testing;

import org.numtower.Complex128;
import org.numtower.DecimalContext;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;

/** Reads a number of any built-in type from its Python {@code repr}, so that tests can be tables of text. */
public final class Reprs {
    private Reprs() {}

    public static Numeric read(String repr) {
        if (repr.startsWith("Fraction(")) {
            return Fraction.parse(between(repr, "(", ")").replace(", ", "/"));
        } else if (repr.startsWith("Decimal(")) {
            return DecimalContext.EXACT.parse(between(repr, "'", "'"));
        } else if (repr.contains("j")) {
            return Complex128.parse(repr);
        }
        return repr.matches("-?\\d+") ? Int.parse(repr) : Float64.parse(repr);
    }

    private static String between(String text, String open, String close) {
        return text.substring(text.indexOf(open) + 1, text.lastIndexOf(close));
    }
}
