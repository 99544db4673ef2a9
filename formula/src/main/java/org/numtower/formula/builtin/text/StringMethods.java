package org.numtower.formula.builtin.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Member;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Substring;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** The methods of strings that help with the digits of numbers. */
public final class StringMethods {
    public static final List<Builtin> ALL = List.of(
            method(
                    "format(*values, **named)",
                    "The string with each field in braces replaced by an argument.",
                    "'{:.2%}'.format(1/8)",
                    a -> Formatting.fill(self(a), a)),
            method(
                    "join(iterable, /)",
                    "Strings joined with this one between them.",
                    "' + '.join(str(1/n) for n in [2, 3])",
                    a -> Strings.join(self(a), a.items(0).toList(), a.meter())),
            method("split(sep=None)", "The parts between separators, or between spaces.", "'3/4'.split('/')", a -> {
                a.meter().charge(Steps.ITEM * (double) self(a).length());
                return Sequence.list(a.has(0) ? split(self(a), a.text(0), a.meter()) : words(self(a)));
            }),
            method(
                    "count(sub, /)",
                    "How often a text occurs.",
                    "bin(255).count('1')",
                    a -> Int.of(count(self(a), a.text(0)))),
            method(
                    "find(sub, /)",
                    "The index at which a text first occurs, or -1.",
                    "str(2**100).find('0')",
                    a -> Int.of(find(self(a), a.text(0)))),
            method(
                    "replace(old, new, /)",
                    "The string with every occurrence of a text replaced.",
                    "'1,5'.replace(',', '.')",
                    a -> replace(self(a), a.text(0), a.text(1), a.meter())),
            method(
                    "startswith(prefix, /)",
                    "Whether the string starts with a text.",
                    "str(2**10).startswith('10')",
                    a -> self(a).startsWith(a.text(0))),
            method(
                    "endswith(suffix, /)",
                    "Whether the string ends with a text.",
                    "str(5**10).endswith('25')",
                    a -> self(a).endsWith(a.text(0))),
            method(
                    "strip(chars=None, /)",
                    "The string without these characters, or spaces, at either end.",
                    "'00120'.strip('0')",
                    a -> strip(a, true, true)),
            method(
                    "lstrip(chars=None, /)",
                    "The string without these characters, or spaces, at the start.",
                    "bin(-37).lstrip('-0b')",
                    a -> strip(a, true, false)),
            method(
                    "rstrip(chars=None, /)",
                    "The string without these characters, or spaces, at the end.",
                    "str(factorial(10)).rstrip('0')",
                    a -> strip(a, false, true)),
            method(
                    "upper()",
                    "The string in upper case.",
                    "hex(255).upper()",
                    a -> Strings.withCase(self(a), true, a.meter())),
            method(
                    "lower()",
                    "The string in lower case.",
                    "'1E5'.lower()",
                    a -> Strings.withCase(self(a), false, a.meter())),
            method(
                    "zfill(width, /)",
                    "The string with zeros after its sign, up to a width.",
                    "'-42'.zfill(6)",
                    a -> padWithZeros(self(a), a.meter().reserve(Values.saturatedInt(a.integer(0))))));

    private StringMethods() {}

    private static Member method(String signature, String summary, String example, Function<Arguments, Object> body) {
        return Member.of("str." + signature, Cost.LINEAR, summary, example, body, Type.STR);
    }

    private static String self(Arguments arguments) {
        return (String) arguments.self();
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

    private static String replace(String text, String old, String replacement, Meter meter) {
        long growth = (long) count(text, old) * (Strings.length(replacement) - Strings.length(old));
        if (growth > 0) {
            meter.reserve(Strings.length(text) + growth);
        }
        if (old.isEmpty()) {
            return text.isEmpty()
                    ? replacement
                    : replacement
                            + Strings.join(replacement, Items.of(text, meter).toList(), meter)
                            + replacement;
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

    private static List<Object> split(String text, String separator, Meter meter) {
        if (separator.isEmpty()) {
            throw ErrorKind.VALUE.error("the separator cannot be empty");
        }
        List<Object> parts = new ArrayList<>(meter.reserve(count(text, separator) + 1L));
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

    private static String strip(Arguments arguments, boolean atStart, boolean atEnd) {
        String text = self(arguments);
        IntPredicate isUnwanted = arguments.has(0) ? among(arguments.text(0)) : StringMethods::isSpace;
        int start = 0;
        int end = text.length();
        while (atStart && start < end && isUnwanted.test(text.codePointAt(start))) {
            start = text.offsetByCodePoints(start, 1);
        }
        while (atEnd && start < end && isUnwanted.test(text.codePointBefore(end))) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(start, end);
    }

    private static String padWithZeros(String text, int width) {
        int signLength = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int zeros = Math.max(Strings.length(text), width) - Strings.length(text);
        return text.substring(0, signLength) + "0".repeat(zeros) + text.substring(signLength);
    }

    private static IntPredicate among(String characters) {
        int[] sorted = characters.codePoints().sorted().toArray();
        return character -> Arrays.binarySearch(sorted, character) >= 0;
    }

    /** Python's spaces are Java's, the no-break spaces and the next-line character. */
    private static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == 0x85;
    }
}
