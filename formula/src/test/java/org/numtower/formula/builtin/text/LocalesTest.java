package org.numtower.formula.builtin.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.formula.syntax.CalculatorException;

class LocalesTest {
    @Test
    void findsEveryLocaleByItsOwnTag() {
        for (Locale locale : Locale.getAvailableLocales()) {
            if (!locale.getLanguage().isEmpty() && locale.getVariant().isEmpty() && !locale.hasExtensions()) {
                assertEquals(locale, Locales.AVAILABLE.find(locale.toLanguageTag()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DE",
                "de-US",
                "de-Latn-CH",
                "de-CH-1996",
                "de-AT-u-co-phonebk",
                "en-Latn-DE",
                "es-419",
                "es-ZZ",
                "sr-Latn-DE",
                "iw",
                "in-ID",
                "zh-yue-HK",
                "ar-EG-u-nu-latn",
                "en-u-ca-buddhist-nu-arab",
                "en-US-u-rg-dezzzz",
                "de-x-u-nu-arab",
                "ca-ES-valencia"
            })
    void givesTheMarksThatJavaWouldForTheWholeTag(String tag) {
        assertEquals(marks(Locale.forLanguageTag(tag)), marks(Locales.AVAILABLE.find(tag)));
    }

    @Test
    void whatATagAddsNeverMakesANewLocale() {
        Locale swiss = Locales.AVAILABLE.find("de-CH");
        for (String tag : List.of(
                "de_CH.UTF-8",
                "de-Qaab-CH",
                "de-CH-abcde123",
                "de-CH-u-nu-abc",
                "de-CH-x" + "-abcdefgh".repeat(10_000))) {
            assertSame(swiss, Locales.AVAILABLE.find(tag));
        }
        assertSame(Locales.AVAILABLE.find("de"), Locales.AVAILABLE.find("de-123"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "zz", "german", "und", "x-de", "de1", "-de"})
    void refusesAnUnknownLanguage(String tag) {
        CalculatorException error = assertThrows(CalculatorException.class, () -> Locales.AVAILABLE.find(tag));
        assertTrue(error.getMessage().startsWith("unknown locale"), error.getMessage());
    }

    @Test
    void namesTheMissingModuleWhereJavaHasOnlyEnglish() {
        Locales bare = new Locales(List.of(Locale.ROOT, Locale.ENGLISH, Locale.US));
        assertEquals(Locale.ENGLISH, bare.find("en"));
        assertEquals(
                "this Java has no data for the locale 'de'; all but English need its module jdk.localedata",
                assertThrows(CalculatorException.class, () -> bare.find("de")).getMessage());
    }

    private static String marks(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return "" + symbols.getDecimalSeparator() + symbols.getGroupingSeparator()
                + symbols.getMonetaryGroupingSeparator();
    }
}
