package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.text.Conventions;
import org.numtower.text.MalformedTextException;
import org.numtower.text.Punctuation;
import org.numtower.text.TypedScanner;

/** The readings in these tables are model-labelled. */
class FractionReaderTest {
    private static final FractionReader READER = FractionReader.lenient();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            5 / 8                | 5/8
            − 5∕10               | -1/2
            ＋５／８              | 5/8
            1/1 000              | 1/1000
            1,000,000/3          | 1000000/3
            -0 1/4               | -1/4
            -3-1/4               | -13/4
            3\u00a01/4           | 13/4
            3  1 / 4             | 13/4
            13 186/287           | 3917/287
            1234\u00a0567/1000   | 1234.567
            1 000 1/2            | 1000.5
            1 000½               | 1000.5
            3 ¼                  | 13/4
            ↉                    | 0
            3¹⁰⁄₄₀               | 13/4
            ⁷/₂                  | 7/2
            5.                   | 5
            ,5                   | 1/2
            0,250                | 1/4
            1,25                 | 5/4
            1,2500               | 5/4
            1000,250             | 1000.25
            1.250                | 5/4
            1,250.               | 1250
            9,876.543            | 9876.543
            9.876,543            | 9876.543
            9 876,543            | 9876.543
            9\u2009876\u00a0543  | 9876543
            9’876'543.2          | 9876543.2
            1,23,45,678.9        | 12345678.9
            ١٬٢٣٤٫٥              | 1234.5
            1_000.000_1          | 1000.0001
            2,5E−2               | 1/40
            0.(9)                | 1
            ,(3)                 | 1/3
            1,166(6)             | 7/6
            1,166\u0305          | 7/6
            0.12\u03057\u0305    | 7/55
            -0.(3)e2             | -100/3
            66⅔ %                | 2/3
            1/2%                 | 1/200
            2.5‰                 | 1/400
            25‱                  | 1/400
            ٢٥؉                  | 1/40
            %12.5                | 1/8
            -% 12,5              | -1/8
            ‰ -5                 | -1/200
            (48.20)              | -48.2
            ( 1.250,50 )         | -1250.5
            (5.)                 | -5
            (0.(3))              | -1/3
            (12.5%)              | -1/8
            (12.5)%              | -1/8
            48.20-               | -48.2
            1 250,50 −           | -1250.5
            7-                   | -7
            5.e1-                | -50
            1 1/2-               | -3/2
            12.5%-               | -1/8
            12.5-%               | -1/8
            1.5D+02              | 150
            -.25d-1              | -1/40
            1d3                  | 1000
            8´250                | 8250
            -$3.20               | -3.2
            $-3.20               | -3.2
            $ (85.00)            | -85
            (85,00 €)            | -85
            (85,00) €            | -85
            € 85,00-             | -85
            US$1,250.50          | 1250.5
            1 250,50 $US         | 1250.5
            12.50EUR             | 12.5
            5DKK                 | 5
            12.50 CRC            | 12.5
            $.50                 | 1/2
            $5 1/2               | 11/2
            CHF-5                | -5
            kr. 1.250,50         | 1250.5
            12,50 zł             | 12.5
            $0.125               | 1/8
            $1234.567            | 1234.567
            $1e3                 | 1000
            """)
    void readsWhatPeopleType(String text, String value) {
        assertEquals(Fraction.parse(value), READER.parse(text), text);
    }

    @Test
    void ignoresSpacesAndInvisibleMarksAroundTheNumber() {
        assertEquals(Fraction.of(-1, 2), READER.parse("\ufeff \u200e-\u200e1/2\u200b\r\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""              | 0 | expected a digit
            .               | 1 | expected a digit
            .\u0305         | 1 | expected a digit
            5,              | 2 | expected a digit
            ()              | 1 | expected a digit
            (5              | 2 | expected ')'
            5)              | 1 | unexpected ')'
            (-5)            | 1 | expected a digit
            -(5)            | 1 | expected a digit
            (5)-            | 3 | unexpected '-'
            (5-)            | 2 | expected ')'
            ((5))           | 1 | expected a digit
            (1/2)           | 0 | may or may not negate it
            (1½)            | 0 | may or may not negate it
            -5-             | 2 | unexpected '-'
            +5-             | 2 | unexpected '-'
            5--             | 2 | unexpected '-'
            5+              | 1 | unexpected '+'
            5.-             | 2 | stand for no cents
            5. –            | 3 | stand for no cents
            5,-             | 2 | expected a digit
            %5%             | 2 | unexpected '%'
            %               | 1 | expected a digit
            7.5d            | 4 | expected a digit
            -9,876          | 2 | may be 9876 or 9.876
            9,876%          | 1 | may be 9876 or 9.876
            1/9,876         | 3 | may be 9876 or 9.876
            1,234,5         | 5 | expected a group of 3 digits
            1.2.3           | 1 | expected a group of 3 digits
            12.34.567       | 2 | expected a group of 3 digits
            1,23.5          | 1 | expected a group of 3 digits
            1234,567.8      | 0 | the first group must have 1 to 3 digits
            123,45,678      | 0 | the first group must have 1 to 2 digits
            0 125           | 0 | no leading zero
            '125            | 0 | the first group must have
            1 234'567       | 5 | cannot separate digits here
            1٫234٫567       | 1 | cannot separate digits here
            5'              | 1 | expected a group of 3 digits
            1 23            | 2 | a second number follows the first
            1.5 100         | 4 | a second number follows the first
            3-1             | 2 | a second number follows the first
            3 - 1/2         | 2 | unexpected '-'
            3−1/2           | 1 | unexpected '−'
            3 4/4           | 2 | must be less than 1
            3 10/09         | 2 | must be less than 1
            1 000/3         | 1 | the space is ambiguous
            1\u202f234/5678 | 1 | the space is ambiguous
            1 234/5 678     | 1 | the space is ambiguous
            1 234 567/890   | 5 | the space is ambiguous
            1.5/2           | 0 | must be whole numbers
            1/2.5           | 2 | must be whole numbers
            1.5½            | 0 | must be whole numbers
            3²              | 2 | expected a slash
            3²/4            | 3 | expected a subscript digit
            1/-2            | 2 | expected a digit
            1/2e3           | 3 | unexpected 'e'
            1(3)            | 1 | unexpected '('
            0.(3            | 4 | expected ')'
            0.(3)3          | 5 | unexpected '3'
            0.1\u03056      | 5 | expected a line over each digit
            5%%             | 2 | unexpected '%'
            $1,234          | 2 | may be 1234 or 1.234
            $1.234          | 2 | may be 1234 or 1.234
            1.234 €         | 1 | the point is ambiguous
            12.50 CR        | 6 | CR is positive in some accounts
            $12.50DR        | 6 | DR is positive in some accounts
            DR 12.50        | 0 | DR is positive in some accounts
            $5 €            | 3 | a second currency
            Rp.5000         | 2 | it may end the currency
            ₹.500           | 1 | it may end the currency
            $10/12          | 3 | a price for several
            USD $5          | 4 | a second currency
            50¢             | 2 | in cents or in whole units
            5 ABC           | 2 | unexpected 'A'
            5 EURO          | 2 | unexpected 'E'
            5 krill         | 2 | unexpected 'k'
            $5k             | 2 | unexpected 'k'
            5M€             | 1 | unexpected 'M'
            5 K$            | 2 | unexpected 'K'
            5 TEUR          | 2 | unexpected 'T'
            $5%             | 2 | unexpected '%'
            5% €            | 3 | unexpected '€'
            -$-5            | 2 | expected a digit
            $               | 1 | expected a digit
            """)
    void refusesWhatIsMalformedOrAmbiguous(String text, int index, String cause) {
        NumberParseException e = assertThrows(NumberParseException.class, () -> READER.parse(text));
        assertTrue(e.getMessage().contains(cause), e.getMessage());
        assertEquals(index, e.index(), e.getMessage());
    }

    @Test
    void doesNotJoinTwoLinesIntoOneNumber() {
        assertThrows(NumberParseException.class, () -> READER.parse("1\n1/2"));
        assertThrows(NumberParseException.class, () -> READER.parse("1\n234"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/0", "0/0", "2 1/00", "¹⁄₀"})
    void reportsAZeroDenominatorAsADivisionByZero(String text) {
        assertThrows(DivisionByZeroException.class, () -> READER.parse(text));
    }

    @Test
    void limitsTheExponentToAMillion() {
        assertEquals(Fraction.ZERO, READER.parse("0e-1000000"));
        assertThrows(LimitException.class, () -> READER.parse("1e-1000001"));
        assertThrows(LimitException.class, () -> READER.parse("1,5e1000001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en-US | 1,234     | 1234
            en-US | 1.234     | 1.234
            en-US | 1 234.5   | 1234.5
            en-US | 1,234 1/2 | 1234.5
            de-DE | 1,234     | 1.234
            de-DE | 1.234     | 1234
            de-DE | 0,1(6)    | 1/6
            fr-FR | 1 234,567 | 1234.567
            de-CH | 1'234.5   | 1234.5
            en-US | (1,250)   | -1250
            tr-TR | %1.250,5  | 12.505
            fa-IR | 3.5       | 3.5
            fa-IR | ۱٬۲۳۴.۵   | 1234.5
            ar-EG | ٣.١٢٥     | 3.125
            ar-EG | 1,234.5   | 1234.5
            en-US | $1,234    | 1234
            de-DE | 1.234 €   | 1234
            de-AT | 7.654,25  | 7654.25
            de-AT | 7 654,25  | 7654.25
            fr-CH | 3 410.75  | 3410.75
            fr-CH | 3 410,75  | 3410.75
            en-ZA | R 12      | 12
            en-SZ | 5E3       | 5000
            en-SZ | 5E        | 5
            """)
    void letsALocaleSettleThePointAndTheComma(String tag, String text, String value) {
        assertEquals(
                Fraction.parse(value),
                FractionReader.lenient(Locale.forLanguageTag(tag)).parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 1,5
            en-US | 0,125
            en-US | 1.234,5
            en-US | 1.234.567
            de-DE | 1.5
            de-DE | .500
            de-DE | 1,234,567
            fr-FR | 1.234
            fr-FR | 12 34
            ar-EG | 1,234
            """)
    void refusesTheMarksOfAnotherLocale(String tag, String text) {
        FractionReader reader = FractionReader.lenient(Locale.forLanguageTag(tag));
        assertThrows(NumberParseException.class, () -> reader.parse(text));
    }

    @Test
    void readsWhatTheJdkWritesInEveryLocale() {
        for (Locale locale : NumberFormat.getAvailableLocales()) {
            FractionReader reader = FractionReader.lenient(locale);
            for (NumberFormat format :
                    List.of(NumberFormat.getNumberInstance(locale), NumberFormat.getPercentInstance(locale))) {
                format.setMaximumFractionDigits(3);
                for (String value : List.of("-1234567.891", "123456", "1234", "-12.34", "1.234", "0.5", "0")) {
                    String text = format.format(new BigDecimal(value));
                    assertEquals(Fraction.parse(value), reader.parse(text), text + " in " + locale);
                }
            }
        }
    }

    @Test
    void readsTheAmountsThatTheJdkWritesInEveryLocale() {
        for (Locale locale : NumberFormat.getAvailableLocales()) {
            DecimalFormat format = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
            format.setMaximumFractionDigits(2);
            // Cape Verde's decimal mark is its currency sign.
            if (format.getDecimalFormatSymbols().getMonetaryDecimalSeparator() != '$') {
                FractionReader reader = FractionReader.lenient(locale);
                for (String value : List.of("-1234567.89", "1234", "-12.34", "0")) {
                    String text = format.format(new BigDecimal(value));
                    assertEquals(Fraction.parse(value), reader.parse(text), text + " in " + locale);
                }
            }
        }
    }

    /** Only newer JDKs have such locales. */
    @Test
    void readsGroupsOfTwoWhereTheyAreTheCustom() {
        Punctuation marks = new Punctuation(',', ' ', true);
        Conventions pairs = new Conventions(marks, marks, "");
        for (String text : List.of("1 23 45 67,8", "1 234 567,8")) {
            assertEquals("12345678", TypedScanner.scan(text, pairs).decimal().digits());
        }
        for (String text : List.of("1 23 456", "1 234 56", "123 45", "1\u00a023/45")) {
            assertThrows(MalformedTextException.class, () -> TypedScanner.scan(text, pairs), text);
        }
    }
}
