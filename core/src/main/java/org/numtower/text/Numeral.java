package org.numtower.text;

/**
 * The pieces of a written number, before it is signed, grouped and padded.
 *
 * @param negative whether it takes a minus sign
 * @param whole the digits before the point; none for an infinity or a NaN
 * @param places the digits after the point
 * @param suffix an exponent, a percent sign, the name of a value that has no digits, or nothing
 */
record Numeral(boolean negative, String whole, String places, String suffix) {
    private static final int GROUP = 3;

    /** Writes {@code value} with no exponent, and with zeros added to make {@code leastPlaces} after the point. */
    static Numeral positional(boolean negative, DecimalDigits value, long leastPlaces, String suffix) {
        String digits = value.digits();
        long point = value.pointPosition();
        int split = (int) Math.max(0, Math.min(point, digits.length()));
        String whole = point <= 0 || value.isZero() ? "0" : digits.substring(0, split) + zeros(point - split);
        String places = zeros(-point) + digits.substring(split) + zeros(leastPlaces - value.places());
        return new Numeral(negative, whole, places, suffix);
    }

    /** Writes {@code value} with one digit before the point, and with {@code exponent} after its places. */
    static Numeral scientific(boolean negative, DecimalDigits value, long leastPlaces, String exponent) {
        return positional(negative, value.timesPowerOfTen(1 - value.pointPosition()), leastPlaces, exponent);
    }

    /** Returns the finished text. */
    String layOut(FormatSpec spec) {
        String sign = spec.sign(showsMinus(spec));
        String tail = tail(spec);
        String digits = whole.isEmpty()
                ? ""
                : groupWhole(whole, GROUP, spec, spec.padding().width() - sign.length() - tail.length());
        return spec.padding().apply(sign, digits.concat(tail));
    }

    /** Returns the text with no padding, and with {@code plus} where there is no minus sign. */
    String layOutPart(FormatSpec spec, String plus) {
        return (showsMinus(spec) ? "-" : plus) + groupWhole(whole, GROUP, spec, 0) + tail(spec);
    }

    /**
     * Groups digits from the right. If the spec pads with leading zeros, they are added first, to bring the result to
     * {@code room} characters, or to one more where it would otherwise start with a separator.
     */
    static String groupWhole(String digits, int groupSize, FormatSpec spec, int room) {
        String separator = spec.wholeSeparator();
        String padded = digits;
        if (spec.padding().extendsDigits()) {
            int separators = separator.isEmpty() ? 0 : (room - 1) / (groupSize + 1);
            padded = zeros((long) room - separators - digits.length()).concat(digits);
        }
        return group(padded, (padded.length() - 1) % groupSize + 1, groupSize, separator);
    }

    private boolean showsMinus(FormatSpec spec) {
        return negative && !(spec.unsignedZero() && isZero());
    }

    private boolean isZero() {
        return whole.equals("0") && Characters.endOfZeros(places, 0) == places.length();
    }

    /** Returns all that follows the whole digits. */
    private String tail(FormatSpec spec) {
        boolean point = !places.isEmpty() || (spec.alternate() && !whole.isEmpty());
        return point ? "." + group(places, GROUP, GROUP, spec.placeSeparator()) + suffix : suffix;
    }

    private static String group(String digits, int firstSize, int groupSize, String separator) {
        if (separator.isEmpty() || digits.length() <= firstSize) {
            return digits;
        }
        StringBuilder grouped = new StringBuilder(digits.length() + digits.length() / groupSize);
        grouped.append(digits, 0, firstSize);
        for (int start = firstSize; start < digits.length(); start += groupSize) {
            grouped.append(separator).append(digits, start, Math.min(start + groupSize, digits.length()));
        }
        return grouped.toString();
    }

    private static String zeros(long count) {
        return count <= 0 ? "" : "0".repeat(Math.toIntExact(count));
    }
}
