package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class ExcerptTest {
    @Test
    void leavesShortValuesWhole() {
        assertEquals("-2/3", Excerpt.of(Fraction.of(-2, 3)));
        assertEquals("5", Excerpt.of(Fraction.of(5)));
        assertEquals("1.50", Excerpt.of(Decimal.parse("1.50")));
        assertEquals("😀".repeat(60), Excerpt.of("😀".repeat(60)));
    }

    @Test
    void cutsTheMiddleOfALongTextBetweenCodePoints() {
        assertEquals("😀".repeat(24) + "..." + "😀".repeat(24), Excerpt.of("😀".repeat(61)));
    }

    @Test
    void escapesWhatWouldNotShow() {
        assertEquals("1\\u000a2\\u00a03 4\\u001b", Excerpt.of("1\n2\u00a03 4\u001b"));
    }

    @Test
    void describesAHugeNumberByItsSize() {
        BigInteger huge = BigInteger.ONE.shiftLeft(999_999);
        assertEquals("<about 301030 digits>", Excerpt.of(huge));
        assertEquals("-<about 301030 digits>/3", Excerpt.of(Fraction.of(huge.negate(), BigInteger.valueOf(3))));
        assertEquals("<about 301030 digits>E-2", Excerpt.of(Decimal.of(new BigDecimal(huge, 2))));
    }
}
