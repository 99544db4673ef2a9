package org.numtower.text;

/**
 * A number as a person typed it: a decimal that may repeat, plus a ratio, perhaps in percent. The sign belongs to
 * the sum.
 *
 * @param decimal the sign, and the digits that do not repeat; they may be none
 * @param repetend the ASCII digits that repeat for ever after those, or none
 * @param numerator the ASCII digits above the slash, or "0"
 * @param denominator the ASCII digits below the slash, or "1"
 * @param perPowerOfTen 2 for a percentage, 3 for per mille, 4 for per ten thousand, and otherwise 0
 */
public record TypedNumber(
        DecimalLiteral decimal, String repetend, String numerator, String denominator, int perPowerOfTen) {}
