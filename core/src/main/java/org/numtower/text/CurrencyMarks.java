package org.numtower.text;

import java.util.Currency;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what names the currency beside an amount: a sign such as {@code €} or {@code R$}, a code, or a short word. */
final class CurrencyMarks {
    private static final int CODE_LENGTH = 3;

    /** What may say whose sign it is, as in {@code US$}. Other letters may be a factor: {@code M€} is millions. */
    private static final Set<String> COUNTRIES =
            Set.of("A", "AU", "C", "CA", "CN", "E", "EC", "GB", "HK", "JP", "MX", "NT", "NZ", "R", "S", "SG", "US");

    /** The signs of cents and mills. */
    private static final String SUBUNIT_SIGNS = "¢￠₥";

    /** The signs in letters that are read in any locale. Where one starts another, the longer comes first. */
    private static final String[] WORDS = {
        "kr.", "kr", "Fr.", "zł", "Kč", "Ft", "lei", "Rs.", "Rs", "Rp", "RM", "руб.", "грн", "円", "元"
    };

    /** Holds the codes, so that the JDK loads its table of currencies only for a text that may have one. */
    private static final class Iso4217 {
        static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toUnmodifiableSet());
    }

    private CurrencyMarks() {}

    /**
     * Steps over a mark if one comes next, and tells whether it did.
     *
     * @param local the sign of the writer's own currency, or nothing
     * @throws MalformedTextException if the mark leaves the amount in doubt
     */
    static boolean accept(Cursor cursor, String local) {
        if (cursor.atEnd() || cursor.atDigit()) {
            return false;
        }
        // The longer of the two counts: R$ is not South Africa's R, and Macao's MOP$ is more than its code.
        int start = cursor.position();
        int localEnd = acceptAnyWord(cursor, local) ? cursor.position() : start;
        cursor.moveTo(start);
        cursor.moveTo(acceptCommon(cursor) ? Math.max(localEnd, cursor.position()) : localEnd);
        return cursor.position() > start;
    }

    private static boolean acceptCommon(Cursor cursor) {
        int start = cursor.position();
        String capitals = capitals(cursor);
        if (cursor.atAnyOf(SUBUNIT_SIGNS)) {
            throw new MalformedTextException(start, "an amount in cents may be wanted in cents or in whole units");
        } else if (Character.getType(cursor.peek()) == Character.CURRENCY_SYMBOL
                && (capitals.isEmpty() || COUNTRIES.contains(capitals))) {
            if (cursor.next() == '$' && capitals.isEmpty()) {
                skipCountry(cursor);
            }
            return true;
        } else if (!Character.isLetter(cursor.peek())) {
            if (capitals.equals("CR") || capitals.equals("DR")) {
                throw new MalformedTextException(
                        start, capitals + " is positive in some accounts and negative in others; write a sign");
            } else if (capitals.length() == CODE_LENGTH && Iso4217.CODES.contains(capitals)) {
                return true;
            }
        }
        cursor.moveTo(start);
        return acceptAnyWord(cursor, WORDS);
    }

    /** French puts the country after the dollar sign: {@code $US}. */
    private static void skipCountry(Cursor cursor) {
        int start = cursor.position();
        if (!COUNTRIES.contains(capitals(cursor))) {
            cursor.moveTo(start);
        }
    }

    private static String capitals(Cursor cursor) {
        StringBuilder capitals = new StringBuilder();
        while (capitals.length() < CODE_LENGTH && cursor.peek() >= 'A' && cursor.peek() <= 'Z') {
            capitals.append((char) cursor.next());
        }
        return capitals.toString();
    }

    private static boolean acceptAnyWord(Cursor cursor, String... words) {
        int start = cursor.position();
        for (String word : words) {
            if (!word.isEmpty() && cursor.acceptVerbatim(word) && !Character.isLetter(cursor.peek())) {
                return true;
            }
            cursor.moveTo(start);
        }
        return false;
    }
}
