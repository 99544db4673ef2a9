package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.ItemLimit;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Substring;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/** The methods of strings that help with the digits of numbers. */
enum StringMethod implements Member {
    FORMAT("format(*values, **named)"),
    JOIN("join(iterable, /)"),
    SPLIT("split(sep=None)"),
    COUNT("count(sub, /)"),
    FIND("find(sub, /)"),
    REPLACE("replace(old, new, /)"),
    STARTSWITH("startswith(prefix, /)"),
    ENDSWITH("endswith(suffix, /)"),
    STRIP("strip(chars=None, /)"),
    LSTRIP("lstrip(chars=None, /)"),
    RSTRIP("rstrip(chars=None, /)"),
    UPPER("upper()"),
    LOWER("lower()"),
    ZFILL("zfill(width, /)");

    private final String signature;

    StringMethod(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public boolean belongsTo(Type type) {
        return type == Type.STR;
    }

    @Override
    public Object call(Arguments arguments) {
        String self = (String) arguments.self();
        return switch (this) {
            case FORMAT -> Formatting.fill(self, arguments);
            case JOIN -> Strings.join(self, arguments.items(0).toList());
            case SPLIT -> Sequence.list(arguments.has(0) ? split(self, arguments.text(0)) : words(self));
            case COUNT -> Int.of(count(self, arguments.text(0)));
            case FIND -> Int.of(find(self, arguments.text(0)));
            case REPLACE -> replace(self, arguments.text(0), arguments.text(1));
            case STARTSWITH -> self.startsWith(arguments.text(0));
            case ENDSWITH -> self.endsWith(arguments.text(0));
            case STRIP, LSTRIP, RSTRIP ->
                strip(self, arguments.has(0) ? among(arguments.text(0)) : StringMethod::isSpace);
            case UPPER -> self.toUpperCase(Locale.ROOT);
            case LOWER -> self.toLowerCase(Locale.ROOT);
            case ZFILL -> padWithZeros(self, Values.saturatedInt(arguments.integer(0)));
        };
    }

    private static int count(String text, String part) {
        if (part.isEmpty()) {
            return Strings.length(text) + 1;
        }
        Substring wanted = new Substring(part);
        int count = 0;
        for (int at = wanted.indexIn(text, 0); at >= 0; at = wanted.indexIn(text, at + part.length())) {
            count++;
        }
        return count;
    }

    private static int find(String text, String part) {
        int at = new Substring(part).indexIn(text, 0);
        return at < 0 ? -1 : text.codePointCount(0, at);
    }

    private static String replace(String text, String old, String replacement) {
        long growth = (long) count(text, old) * (Strings.length(replacement) - Strings.length(old));
        if (growth > 0) {
            ItemLimit.check(Strings.length(text) + growth);
        }
        if (old.isEmpty()) {
            return text.isEmpty()
                    ? replacement
                    : replacement + Strings.join(replacement, Items.of(text).toList()) + replacement;
        }
        Substring wanted = new Substring(old);
        StringBuilder replaced = new StringBuilder();
        int start = 0;
        for (int at = wanted.indexIn(text, 0); at >= 0; at = wanted.indexIn(text, start)) {
            replaced.append(text, start, at).append(replacement);
            start = at + old.length();
        }
        return replaced.append(text, start, text.length()).toString();
    }

    private static List<Object> split(String text, String separator) {
        if (separator.isEmpty()) {
            throw ErrorKind.VALUE.error("the separator cannot be empty");
        }
        List<Object> parts = new ArrayList<>(ItemLimit.checked(count(text, separator) + 1L));
        Substring wanted = new Substring(separator);
        int start = 0;
        for (int at = wanted.indexIn(text, 0); at >= 0; at = wanted.indexIn(text, start)) {
            parts.add(text.substring(start, at));
            start = at + separator.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static List<Object> words(String text) {
        List<Object> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private String strip(String text, IntPredicate isUnwanted) {
        int start = 0;
        int end = text.length();
        while (this != RSTRIP && start < end && isUnwanted.test(text.codePointAt(start))) {
            start = text.offsetByCodePoints(start, 1);
        }
        while (this != LSTRIP && start < end && isUnwanted.test(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(start, end);
    }

    private static String padWithZeros(String text, int width) {
        int signLength = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int zeros = Math.max(Strings.length(text), ItemLimit.checked(width)) - Strings.length(text);
        return text.substring(0, signLength) + "0".repeat(zeros) + text.substring(signLength);
    }

    private static IntPredicate among(String characters) {
        BitSet set = new BitSet();
        characters.codePoints().forEach(set::set);
        return set::get;
    }

    /** Python's spaces are Java's, the no-break spaces and the next-line character. */
    private static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == 0x85;
    }
}
