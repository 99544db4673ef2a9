package org.numtower;

/**
 * Reads stored text where only a level is declared. The text does not name its type, so it is read only if its form
 * leaves no doubt of its value. Plain digits give an {@link Int}.
 */
final class LevelParser {
    private LevelParser() {}

    static Rational parseRational(String text) {
        return isWhole(text) ? Int.parse(text) : NumberParser.parseFraction(text, true);
    }

    static Real parseReal(String text) {
        if (isWhole(text) || text.contains("/")) {
            return parseRational(text);
        }
        Float64 nearest = Float64.parse(text);
        // A float stands for its shortest digits. Any others came from something else, and would be lost.
        if (hasDigit(text) && !(nearest.isFinite() && Decimal.parse(text).equals(Decimal.parse(nearest.toString())))) {
            throw doubt(text, "has more digits than a Float64 keeps");
        }
        return nearest;
    }

    static Complex parseComplex(String text) {
        return isImaginary(text) ? Complex128.parse(text) : parseReal(text);
    }

    static Numeric parseAny(String text) {
        if (isImaginary(text) || isWhole(text) || text.contains("/")) {
            return parseComplex(text);
        } else if (text.contains("NaN")) {
            return Decimal.fromJson(text); // It may signal, or have a payload.
        }
        Float64 nearest = Float64.parse(text);
        if (!nearest.toString().equals(text)) {
            return Decimal.fromJson(text);
        } else if (hasDigit(text) && !text.contains("e")) {
            throw doubt(text, "is the text of both a Float64 and a Decimal");
        }
        return nearest; // A decimal writes a capital E, and other names for what is not finite.
    }

    private static boolean isWhole(String text) {
        return text.strip().matches("[-+]?[\\p{Nd}_]+");
    }

    private static boolean isImaginary(String text) {
        return text.contains("j") || text.contains("J");
    }

    private static boolean hasDigit(String text) {
        return text.codePoints().anyMatch(Character::isDigit);
    }

    private static NumberParseException doubt(String text, String reason) {
        return new NumberParseException(
                "\"" + Excerpt.of(text) + "\" " + reason + ": declare its class, not a level", 0);
    }
}
