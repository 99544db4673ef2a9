package org.numtower.formula.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SubstringTest {
    @Test
    void everyShortBinarySearchAgreesWithIndexOf() {
        for (int partCode = 1; partCode < 1 << 6; partCode++) {
            String part = Integer.toBinaryString(partCode).substring(1);
            Substring wanted = new Substring(part);
            for (int textCode = 1; textCode < 1 << 10; textCode++) {
                String text = Integer.toBinaryString(textCode).substring(1);
                int from = textCode % (text.length() + 1) / 2;
                assertEquals(
                        text.indexOf(part, from), wanted.indexIn(text, from), part + " in " + text + " at " + from);
            }
        }
    }
}
