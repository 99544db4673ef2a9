package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.AttributedCharacterIterator;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.real.ExactReal;

class ExactFormatTest {
    private final Random random = new Random(1);

    /** A real that shows its value only through comparison and its double. */
    private record Hidden(Fraction value) implements Real {
        @Override
        public double doubleValue() {
            return value.doubleValue();
        }

        @Override
        public OptionalInt tryCompare(Real other) {
            return other instanceof Rational ? OptionalInt.of(value.compareTo(other)) : OptionalInt.empty();
        }
    }

    static Stream<String> patterns() {
        return Stream.of(
                "0",
                "#",
                "#.",
                ".##",
                "#,##0.00",
                "#,####.###",
                "0000.0#",
                "0." + "0".repeat(25),
                "¤#,##0.00;(¤#,##0.00)",
                "#,##0.00 ¤¤",
                "0.0%",
                "#.##‰",
                "'#'0.0 'kg';0.0-",
                "0E0",
                "0.00E00",
                "00.###E0",
                "##0.##E0",
                ".0##E0",
                "0.0E0%",
                "0." + "#".repeat(30) + "E0");
    }

    @Test
    void agreesWithBigDecimalInEveryLocaleAndRoundingMode() throws ParseException {
        for (Locale locale : NumberFormat.getAvailableLocales()) {
            for (NumberFormat format : List.of(
                    NumberFormat.getNumberInstance(locale),
                    NumberFormat.getIntegerInstance(locale),
                    NumberFormat.getCurrencyInstance(locale),
                    NumberFormat.getPercentInstance(locale),
                    new DecimalFormat("0.00E0", DecimalFormatSymbols.getInstance(locale)))) {
                DecimalFormat reference = (DecimalFormat) format;
                ExactFormat exact = ExactFormat.of(reference);
                for (RoundingMode mode : RoundingMode.values()) {
                    reference.setRoundingMode(mode);
                    exact.setRoundingMode(mode);
                    BigDecimal value = draw();
                    assertAgrees(reference, exact, value, Decimal.of(value));
                }
                reference.setRoundingMode(RoundingMode.HALF_UP);
                assertParsesAlike(reference, exact, reference.format(draw()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void agreesWithBigDecimalForEveryKindOfValueAndMultiplier(String pattern) throws ParseException {
        for (RoundingMode mode : RoundingMode.values()) {
            for (int factor : new int[] {1, 1, 3, -8, 0, 1_000_000}) {
                DecimalFormat reference = reference(pattern, mode);
                reference.setMultiplier(reference.getMultiplier() * factor);
                ExactFormat exact = ExactFormat.of(reference);
                for (int i = 0; i < 4; i++) {
                    BigDecimal value = draw();
                    Fraction fraction = Fraction.from(value);
                    for (Object number : List.of(value, fraction, new Hidden(fraction))) {
                        assertAgrees(reference, exact, value, number);
                    }
                    assertAgrees(reference, exact, new BigDecimal(value.doubleValue()), value.doubleValue());
                    assertAgrees(reference, exact, new BigDecimal(value.toBigInteger()), fraction.trunc());
                    // A decimal of 200 digits is on the same side of every point that the patterns round at.
                    BigDecimal seventh = value.divide(BigDecimal.valueOf(7), new MathContext(200));
                    assertAgrees(reference, exact, seventh, fraction.divide(7));
                    assertAgrees(reference, exact, seventh, new Hidden(fraction.divide(7)));
                }
            }
        }
        DecimalFormat reference = reference(pattern, RoundingMode.HALF_EVEN);
        for (int i = 0; i < 20; i++) {
            assertParsesAlike(reference, ExactFormat.of(reference), reference.format(draw()));
        }
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void roundsAnExactRealAsItsLongDecimalIsRounded(String pattern) {
        for (RoundingMode mode : RoundingMode.values()) {
            DecimalFormat reference = reference(pattern, mode);
            BigDecimal value = draw().abs();
            ExactReal root = ExactReal.of(Fraction.from(value)).sqrt();
            assertAgrees(reference, ExactFormat.of(reference), value.sqrt(new MathContext(200)), root);
            assertAgrees(
                    reference,
                    ExactFormat.of(reference),
                    value.negate(),
                    root.multiply(root).negate());
        }
    }

    @Test
    void writesAnExactRealThatCannotBeProvedEqualToItsText() {
        ExactReal one = ExactReal.ONE.sin().pow(2).add(ExactReal.ONE.cos().pow(2));
        assertEquals("1.00", exact("0.00").format(one));
        assertEquals("1.00E0", exact("0.00E0").format(one));
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void marksTheSameFields(String pattern) {
        DecimalFormat reference = reference(pattern, RoundingMode.HALF_EVEN);
        ExactFormat exact = ExactFormat.of(reference);
        for (String text : List.of("-1234567.895", "0.0625", "0")) {
            BigDecimal value = new BigDecimal(text);
            assertEquals(fields(reference, value), fields(exact, Fraction.from(value)));
        }
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void writesTheSpecialValuesAsThePatternWritesThoseDoubles(String pattern) {
        for (int multiplier : new int[] {1, -2}) {
            DecimalFormat reference = reference(pattern, RoundingMode.HALF_EVEN);
            reference.setMultiplier(multiplier);
            for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0}) {
                assertEquals(reference.format(value), ExactFormat.of(reference).format(value));
                Decimal decimal = DecimalContext.EXACT.parse(Double.toString(value));
                assertEquals(reference.format(value), ExactFormat.of(reference).format(decimal));
            }
            assertEquals("NaN", ExactFormat.of(reference).format(DecimalContext.EXACT.parse("-sNaN7")));
        }
    }

    /** {@code DecimalFormat} takes a value below a tenth of its last place for zero, whatever the mode. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.0001,          UP,        0.01
            -0.0001,         FLOOR,     -0.01
            -0.0001,         CEILING,   -0.00
            -0.004,          HALF_UP,   -0.00
            0.0050,          HALF_EVEN, 0.00
            0.0050,          HALF_UP,   0.01
            7E-2000000000,   CEILING,   0.01
            -7E-2000000000,  HALF_EVEN, -0.00
            0E+2000000000,   UP,        0.00
            """)
    void roundsValuesBelowTheLastPlace(String value, RoundingMode mode, String text) {
        assertEquals(text, ExactFormat.of(reference("0.00", mode)).format(Decimal.parse(value)));
    }

    @Test
    void keepsTheDigitsThatADoubleLoses() {
        ExactFormat dollars = ExactFormat.of((DecimalFormat) NumberFormat.getCurrencyInstance(Locale.US));
        assertEquals("$2.68", dollars.format(Decimal.parse("2.675")));
        assertEquals("$2.67", dollars.format(2.675));
        assertEquals("$9,007,199,254,740,993.00", dollars.format(Int.of(9007199254740993L)));
        assertEquals("$9,007,199,254,740,993.00", dollars.format(9007199254740993L));
    }

    @Test
    void formatsAndParsesInsideAMessage() throws ParseException {
        MessageFormat message = new MessageFormat("{0,number,currency} is {1,number,percent} of it", Locale.US);
        Format[] formats = message.getFormats();
        for (int i = 0; i < formats.length; i++) {
            message.setFormat(i, ExactFormat.of((DecimalFormat) formats[i]));
        }
        Object[] arguments = {Decimal.parse("2.675"), new Hidden(Fraction.of(115, 1000))};
        assertEquals("$2.68 is 12% of it", message.format(arguments));
        assertEquals(18, message.formatToCharacterIterator(arguments).getEndIndex());
        assertEquals(List.of(Fraction.of(67, 25), Fraction.of(3, 25)), List.of(message.parse("$2.68 is 12% of it")));
    }

    @Test
    void parsesExactlyWhereTheMultiplierDoesNotDivide() throws ParseException {
        DecimalFormat thirds = reference("0.0", RoundingMode.HALF_EVEN);
        thirds.setMultiplier(-3);
        ParsePosition position = new ParsePosition(2);
        assertEquals(Fraction.of(-1, 3), ExactFormat.of(thirds).parse("a 1.0 b", position));
        assertEquals(5, position.getIndex());
        thirds.setMultiplier(0);
        assertThrows(ParseException.class, () -> ExactFormat.of(thirds).parse("1"));
    }

    @ParameterizedTest
    @CsvSource({"a NaN", "a ∞", "a -∞", "a b", "a"})
    void findsNoNumberWhereNoneIsFinite(String text) {
        ParsePosition position = new ParsePosition(2);
        assertNull(exact("0.0").parse(text, position));
        assertEquals(List.of(2, 2), List.of(position.getIndex(), position.getErrorIndex()));
    }

    @Test
    void limitsWhatItParses() throws ParseException {
        ExactFormat format = exact("#,##0.0");
        assertEquals(Fraction.of(1, 100), format.parse("1E-00000000000000000000002"));
        for (String text : List.of(
                "1E1000001", "1E4294967297", "-1E-99999999999999999999", "1,".repeat(50_001), "٣".repeat(100_001))) {
            assertThrows(LimitException.class, () -> format.parse(text));
        }
        DecimalFormat arabic =
                new DecimalFormat("0E0", DecimalFormatSymbols.getInstance(Locale.forLanguageTag("ar-EG")));
        String tiny = arabic.format(new BigDecimal("1E-1000001"));
        assertThrows(LimitException.class, () -> ExactFormat.of(arabic).parse(tiny));
    }

    @Test
    void givesAllTheDigitsOfADecimalThatEndsAndLimitsTheRest() {
        for (ExactFormat format : List.of(exact("0.#"), exact("0.#E0"))) {
            format.setMaximumFractionDigits(Integer.MAX_VALUE);
            assertEquals("1.0009765625", format.format(Fraction.of(1025, 1024)).replace("E0", ""));
            for (Object endless : List.of(Fraction.of(1, 3), new Hidden(Fraction.of(1, 3)), Int.TWO.pow(3_321_929))) {
                assertThrows(LimitException.class, () -> format.format(endless));
            }
            format.setMinimumFractionDigits(1_000_001);
            assertThrows(LimitException.class, () -> format.format(1));
        }
    }

    @Test
    void writesAHugeExponentWithoutExpandingIt() {
        assertEquals("1.24E999999999", exact("0.00E0").format(Decimal.parse("1.235E+999999999")));
        assertEquals(
                "3.33E-401",
                exact("0.00E0").format(new Hidden(Fraction.parse("1e-400").divide(3))));
        assertThrows(LimitException.class, () -> exact("0.00").format(Decimal.parse("1E+999999999")));
        assertThrows(
                LimitException.class,
                () -> exact("0").format(ExactReal.of(30_000_000).exp()));
        assertThrows(LimitException.class, () -> exact("0E0").format(Decimal.parse("1E+2000000000")));
    }

    @Test
    void limitsTheSearchForDigitsThatARealDoesNotGive() {
        Hidden third = new Hidden(Fraction.of(1, 3));
        assertEquals("0." + "3".repeat(100), exact("0." + "0".repeat(100)).format(third));
        assertThrows(LimitException.class, () -> exact("0." + "0".repeat(1300)).format(third));
    }

    @Test
    void refusesWhatIsNotARealNumber() {
        for (Object other : new Object[] {"1", Complex128.of(1, 0), null}) {
            assertThrows(UnsupportedOperandException.class, () -> exact("0").format(other));
        }
    }

    @Test
    void settersChangeOneFormatAlone() throws Exception {
        DecimalFormat original = reference("¤#,##0.00", RoundingMode.HALF_EVEN);
        ExactFormat first = ExactFormat.of(original);
        ExactFormat second = (ExactFormat) first.clone();
        assertEquals(first, second);
        assertEquals(first.hashCode(), second.hashCode());
        original.setPositivePrefix("?");
        second.setCurrency(Currency.getInstance("EUR"));
        assertNotEquals(first, second);
        second.setRoundingMode(RoundingMode.UP);
        second.setGroupingUsed(false);
        second.setMinimumIntegerDigits(5);
        second.setMaximumFractionDigits(1);
        second.setParseIntegerOnly(true);
        assertEquals("$3,333.33", first.format(Fraction.of(10_000, 3)));
        assertEquals("€03333.4", second.format(Fraction.of(10_000, 3)));
        assertEquals(Int.TWO, second.parse("€2.5"));
        assertEquals("USD", first.getCurrency().getCurrencyCode());

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(second);
        }
        Format copy = (Format) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals("€03333.4", copy.format(Fraction.of(10_000, 3)));
    }

    @Test
    void threadsMayShareOne() {
        DecimalFormat used = reference("0", RoundingMode.HALF_EVEN);
        assertEquals("1" + "0".repeat(20), used.format(BigDecimal.TEN.pow(20)));
        ExactFormat shared = ExactFormat.of(used);
        IntStream.range(0, 20_000).parallel().forEach(i -> assertEquals(Integer.toString(i), shared.format(i)));
    }

    /** Draws digits that often make a tie or a carry. */
    private BigDecimal draw() {
        String alphabet = List.of("0123456789", "05", "49", "9", "50", "0").get(random.nextInt(6));
        StringBuilder digits = new StringBuilder().append(random.nextInt(10));
        for (int count = random.nextInt(random.nextBoolean() ? 5 : 30); count > 0; count--) {
            digits.append(alphabet.charAt(random.nextInt(alphabet.length())));
        }
        BigDecimal value = new BigDecimal(new BigInteger(digits.toString()), random.nextInt(digits.length() + 4) - 2);
        return (random.nextBoolean() ? value : value.negate()).stripTrailingZeros();
    }

    private static void assertAgrees(DecimalFormat reference, ExactFormat exact, BigDecimal value, Object number) {
        BigDecimal multiplied = value.multiply(BigDecimal.valueOf(reference.getMultiplier()));
        boolean isBelowLastPlace = multiplied.signum() != 0
                && multiplied.scale() - multiplied.precision() >= reference.getMaximumFractionDigits();
        // The reference can misround those, as roundsValuesBelowTheLastPlace shows.
        if (!isBelowLastPlace || reference.toPattern().contains("E")) {
            assertEquals(
                    outcome(reference, value),
                    outcome(exact, number),
                    () -> number + " " + reference.toPattern() + " " + reference.getRoundingMode() + " x"
                            + reference.getMultiplier());
        }
    }

    private static String outcome(Format format, Object number) {
        try {
            return format.format(number);
        } catch (ArithmeticException e) {
            return e instanceof LimitException ? e.toString() : "rounding is necessary";
        }
    }

    private static void assertParsesAlike(DecimalFormat reference, ExactFormat exact, String text)
            throws ParseException {
        reference.setParseBigDecimal(true);
        assertEquals(Fraction.from(reference.parse(text)), exact.parse(text), text);
    }

    private static List<Object> fields(NumberFormat format, Object number) {
        List<Object> fields = new ArrayList<>();
        AttributedCharacterIterator characters = format.formatToCharacterIterator(number);
        for (; characters.getIndex() < characters.getEndIndex(); characters.next()) {
            fields.add(List.of(characters.current(), characters.getAttributes()));
        }
        for (FieldPosition position : List.of(
                new FieldPosition(NumberFormat.INTEGER_FIELD),
                new FieldPosition(NumberFormat.FRACTION_FIELD),
                new FieldPosition(NumberFormat.Field.SIGN),
                new FieldPosition(NumberFormat.Field.EXPONENT))) {
            fields.add(format.format(number, new StringBuffer("before"), position) + " " + position);
        }
        return fields;
    }

    private static DecimalFormat reference(String pattern, RoundingMode mode) {
        DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.US));
        format.setRoundingMode(mode);
        return format;
    }

    private static ExactFormat exact(String pattern) {
        return ExactFormat.of(reference(pattern, RoundingMode.HALF_EVEN));
    }
}
