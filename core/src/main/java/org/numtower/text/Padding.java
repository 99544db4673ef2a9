package org.numtower.text;

/**
 * How a text is brought to a least width.
 *
 * @param fill the code point to pad with
 * @param align {@code <}, {@code >}, {@code ^}, or {@code =} to pad between the sign and the digits
 * @param width the least width, in code points
 * @param extendsDigits whether the padding is leading zeros, which are grouped as other digits are
 */
public record Padding(int fill, char align, int width, boolean extendsDigits) {
    static final Padding NONE = new Padding(' ', '>', 0, false);

    /** Joins an ASCII {@code sign}, which may end in a radix prefix, to {@code body} and pads the result. */
    public String apply(String sign, String body) {
        int missing = width == 0 ? 0 : width - sign.length() - body.codePointCount(0, body.length());
        if (missing <= 0) {
            return sign.isEmpty() ? body : sign.concat(body);
        }
        return switch (align) {
            case '<' -> sign + body + filler(missing);
            case '^' -> filler(missing / 2) + sign + body + filler(missing - missing / 2);
            case '=' -> sign + filler(missing) + body;
            default -> filler(missing) + sign + body;
        };
    }

    private String filler(int count) {
        return Character.toString(fill).repeat(count);
    }
}
