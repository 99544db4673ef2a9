package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers as people type them, where {@code DecimalFormat} would stop early. */
class ExactFormatParsingTest {
    private static ExactFormat exact(NumberFormat format) {
        return ExactFormat.of((DecimalFormat) format);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fr    | 1 234,5           | 2469/2   | ""
            fr    | -1 234 567 pommes | -1234567 | " pommes"
            fr    | 1 234,5E2;        | 123450   | ;
            fr    | 12 34             | 12       | " 34"
            fr    | 12 3456           | 12       | " 3456"
            fr    | 2024 100          | 2024     | " 100"
            fr    | 1,5 234           | 3/2      | " 234"
            de-CH | 1'234.5           | 2469/2   | ""
            en    | 1 234             | 1        | " 234"
            """)
    void aPlainSeparatorJoinsWholeGroups(String locale, String text, String value, String rest) {
        ParsePosition position = new ParsePosition(2);
        String line = "= " + text;
        assertEquals(
                Fraction.parse(value),
                exact(NumberFormat.getInstance(Locale.forLanguageTag(locale))).parse(line, position));
        assertEquals(rest, line.substring(position.getIndex()));
    }

    @Test
    void whatAnyLocaleWritesIsReadWhenTypedWithPlainKeys() {
        for (String tag : "fr fr-CA fr-CH de de-AT de-CH ru pl sv nb pt-PT pt-BR nl cs en-ZA he-IL ar-EG".split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            for (NumberFormat pattern : List.of(
                    NumberFormat.getInstance(locale),
                    NumberFormat.getCurrencyInstance(locale),
                    NumberFormat.getPercentInstance(locale))) {
                ExactFormat format = exact(pattern);
                for (Fraction value : List.of(Fraction.of(2_469_135, 2), Fraction.of(-1_234))) {
                    String typed = format.format(value).replaceAll("\\h", " ").replace('’', '\'');
                    ParsePosition position = new ParsePosition(0);
                    assertEquals(value, format.parse(typed, position), tag + " " + typed);
                    assertEquals(typed.length(), position.getIndex(), tag + " " + typed);
                }
            }
        }
    }

    @Test
    void aFailureIsPlacedInTheWholeText() {
        ParsePosition position = new ParsePosition(2);
        assertNull(exact(NumberFormat.getCurrencyInstance(Locale.FRANCE)).parse("= 1 234,5 $", position));
        assertEquals(List.of(2, 9), List.of(position.getIndex(), position.getErrorIndex()));
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_23)
    void strictnessIsPassedOn() throws Exception {
        NumberFormat format = exact(NumberFormat.getInstance(Locale.FRANCE));
        ExactFormat before = (ExactFormat) format.clone();
        NumberFormat.class.getMethod("setStrict", boolean.class).invoke(format, true);
        assertTrue((Boolean) NumberFormat.class.getMethod("isStrict").invoke(format));
        assertEquals(Fraction.of(2469, 2), format.parse("1 234,5"));
        assertThrows(ParseException.class, () -> format.parse("1 234,5 kg"));
        assertThrows(ParseException.class, () -> format.parse("1 23,5"));
        assertFalse(before.isStrict());
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_22)
    void anOlderJdkSaysThatItCannotBeStrict() {
        ExactFormat format = exact(NumberFormat.getInstance(Locale.FRANCE));
        format.setStrict(false);
        assertThrows(UnsupportedOperationException.class, () -> format.setStrict(true));
        assertFalse(format.isStrict());
    }
}
