package org.numtower.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CharactersTest {
    @Test
    void foldsTheDigitsThatTheJdkKnowsAndNoOtherCharacterThatItKnows() {
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            if (Character.isDefined(codePoint)) {
                int expected = Character.isDigit(codePoint) ? '0' + Character.digit(codePoint, 10) : codePoint;
                assertEquals(expected, Characters.foldDigit(codePoint));
            }
        }
    }

    @Test
    void foldsDigitsNewerThanJava17() {
        int kawiSeven = 0x11f57;
        assertEquals('7', Characters.foldDigit(kawiSeven));
    }

    @Test
    void takesAsDigitsOnlyTheAsciiCharactersOfTheRadix() {
        for (int radix = 2; radix <= 36; radix++) {
            for (char c = 0; c < 0x200; c++) {
                int expected = c < 0x80 && Character.digit(c, radix) >= 0 ? 1 : 0;
                assertEquals(
                        expected, Characters.endOfAsciiDigits(String.valueOf(c), 0, radix), c + " in base " + radix);
            }
        }
    }
}
