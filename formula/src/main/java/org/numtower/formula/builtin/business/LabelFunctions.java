package org.numtower.formula.builtin.business;

import java.util.List;
import org.numtower.Int;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Printer;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Typed;

/** The functions of text, such as codes and labels. */
public final class LabelFunctions {
    public static final List<Builtin> ALL = List.of(
            new RuleFunction(
                    "CONCAT(value, ...)",
                    "Texts, numbers and dates joined into one text.",
                    "CONCAT('No. ', 12)",
                    LabelFunctions::concat),
            new RuleFunction(
                    "LEN(text)", "The number of characters.", "LEN('abc')", a -> Int.of(Strings.length(a.text(0)))),
            new RuleFunction(
                    "UPPER(text)",
                    "The text in capitals.",
                    "UPPER('de')",
                    a -> Strings.withCase(a.text(0), true, a.meter())),
            new RuleFunction(
                    "LOWER(text)",
                    "The text in small letters.",
                    "LOWER('DE')",
                    a -> Strings.withCase(a.text(0), false, a.meter())),
            new RuleFunction(
                    "TRIM(text)",
                    "The text with no spaces at its ends, and only one between words.",
                    "TRIM(' a   b ')",
                    a -> trim(a.text(0))),
            new RuleFunction(
                    "LEFT(text, [count])",
                    "The first characters, or the first one.",
                    "LEFT('AB-12', 2)",
                    a -> end(a, true)),
            new RuleFunction(
                    "RIGHT(text, [count])",
                    "The last characters, or the last one.",
                    "RIGHT('AB-12', 2)",
                    a -> end(a, false)));

    private LabelFunctions() {}

    private static String concat(RuleArguments arguments) {
        StringBuilder text = new StringBuilder();
        Items values = arguments.values(0);
        for (Object value = values.next(); value != null; value = values.next()) {
            if (value instanceof Typed) {
                throw arguments.arithmetic().expected("a text, a number or a date", value);
            }
            String part = Printer.str(value, arguments.given().environment());
            arguments.meter().reserve(part.length());
            arguments.meter().checkItems(text.append(part).length());
        }
        return text.toString();
    }

    private static String trim(String text) {
        StringBuilder trimmed = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != ' ') {
                trimmed.append(!trimmed.isEmpty() && text.charAt(i - 1) == ' ' ? " " : "")
                        .append(text.charAt(i));
            }
        }
        return trimmed.toString();
    }

    private static String end(RuleArguments arguments, boolean isLeft) {
        String text = arguments.text(0);
        int count = Math.min(arguments.whole(1, "the count", 1), Strings.length(text));
        if (count < 0) {
            throw arguments.invalid("needs a count that is not negative");
        }
        return Strings.select(text, isLeft ? 0 : Strings.length(text) - count, count, 1);
    }
}
