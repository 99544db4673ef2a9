package org.numtower.formula.eval;

import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.formula.call.Output;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Quoting;

/** Passes on the parser's warnings, and if asked, warns of point literals that PEP 240 would change. */
record LiteralWarnings(boolean warnsOfLiterals, Output output) implements Parser.Listener {
    @Override
    public void floatPointLiteral(String text, Float64 value, int column) {
        if (warnsOfLiterals && !value.isEqualTo(Decimal.parse(text))) {
            String literal = Quoting.shorten(text);
            output.warn(
                    literal + " would change its value under rational_literals; write " + literal
                            + "e0 to keep the float",
                    column);
        }
    }

    @Override
    public void likelyMisreading(String message, int column) {
        output.warn(message, column);
    }
}
