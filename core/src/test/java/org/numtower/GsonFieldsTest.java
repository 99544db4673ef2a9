package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.annotations.JsonAdapter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.json.GsonAdapter;

/** The objects that Gson made of a value's private fields in version 0.1.0. */
class GsonFieldsTest {
    private final Gson gson = new Gson();

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("org.numtower." + name);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "gson-fields.tsv", delimiter = '\t', quoteCharacter = '\'')
    void whatWasStoredReadsWhole(String type, String text, String json) throws ClassNotFoundException {
        assertEquals(text, gson.fromJson(json, type(type)).toString());
        if (json.contains("value")) {
            assertThrows(JsonSyntaxException.class, () -> gson.fromJson(json, Numeric.class));
        } else {
            assertEquals(type(type), gson.fromJson(json, Numeric.class).getClass());
        }
    }

    @Test
    void termsAreBroughtToTheirLowest() {
        assertEquals(
                "-1/2",
                gson.fromJson("{numerator:1,denominator:-2}", Fraction.class).toString());
        assertEquals(
                "1/2",
                gson.fromJson("{numerator:-1,denominator:-2}", Fraction.class).toString());
        assertEquals(
                "1/2",
                gson.fromJson("{numerator:2,denominator:4}", Fraction.class).toString());
        assertEquals(Int.of(Long.MIN_VALUE), gson.fromJson("{word:-9223372036854775808}", Int.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fraction   | {}                                                | fields of a stored number
            Fraction   | {numerator:1}                                     | fields of a stored number
            Fraction   | {numerator:1,denominator:0}                       | division by zero
            Fraction   | {numerator:1.5,denominator:2}                     | field numerator
            Fraction   | {numerator:1,denominator:0,terms:3}               | must be objects
            Fraction   | {numerator:1,denominator:0,terms:{}}              | must be objects
            Fraction   | {numerator:1,denominator:0,terms:{numerator:{word:-1},denominator:{word:3}}} | contradict
            Fraction   | {numerator:1,denominator:2,terms:{numerator:{word:1},denominator:{word:3}}}  | contradict
            Int        | {word:2,limbs:[0,8]}                              | out of range
            Int        | {word:1,limbs:[-1,8]}                             | out of range
            Int        | {word:1,limbs:[1152921504606846976,8]}            | out of range
            Int        | {word:1,limbs:[5,0,0]}                            | out of range
            Int        | {word:1,limbs:[null,8]}                           | field limbs
            Int        | {word:1,limbs:8}                                  | fields of a stored number
            Int        | {numerator:1,denominator:2}                       | as an integer
            Float64    | {value:[1]}                                       | field value
            Decimal    | {value:null}                                      | fields of a stored number
            Complex128 | {re:"1e",im:5}                                    | field re
            Complex128 | {re:1}                                            | fields of a stored number
            """)
    void damagedFieldsAreRefused(String type, String json, String cause) {
        Exception refusal = assertThrows(JsonSyntaxException.class, () -> gson.fromJson(json, type(type)));
        assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    }

    @JsonAdapter(GsonAdapter.class)
    record Recipe() {}

    @Test
    void aTypeWithNoExactTextIsRefusedBothWays() {
        assertThrows(JsonParseException.class, () -> gson.toJson(new Recipe()));
        assertThrows(JsonParseException.class, () -> gson.fromJson("\"1\"", Recipe.class));
    }
}
