package org.numtower.formula.builtin.text;

import java.util.List;
import org.numtower.Fraction;
import org.numtower.FractionReader;
import org.numtower.FractionStyle;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Printer;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** The functions between numbers and text. */
public final class TextFunctions {
    private static final int DEFAULT_REPEATING_DIGITS = 10_000;

    /** Listing the locales that Java knows is slow. */
    private static final int LOCALE_STEPS = 1000 * Steps.CALL;

    public static final List<Builtin> ALL = List.of(
            Builtin.of(
                    "mixed(x)",
                    Cost.RADIX,
                    "A fraction as a mixed number.",
                    "mixed(-11/4)",
                    a -> FractionStyle.mixed().format(a.fraction(0))),
            Builtin.of(
                    "unicode(x)",
                    Cost.RADIX,
                    "A mixed number in Unicode's fraction characters.",
                    "unicode(11/4)",
                    a -> FractionStyle.unicode().format(a.fraction(0))),
            Builtin.of(
                    "repeating(x, max_digits=10000)",
                    Cost.GCD,
                    "The exact decimal, with its repeating part in parentheses.",
                    "repeating(7/12)",
                    a -> repeating(a)),
            Builtin.of(
                    "read(text, locale=None)",
                    Cost.GCD,
                    "A number as people write it. A locale such as 'de' settles what a comma means.",
                    "read('33 1/3%')",
                    a -> reader(a).parse(a.text(0))),
            Builtin.of(
                            "format(value, format_spec='', /)",
                            "A value by Python's format mini-language, rounded once from the exact value.",
                            "format(2/3, '.30f')",
                            a -> Formatting.format(a.get(0), a.textOr(1, ""), a.environment()))
                    .takingExactReals(),
            Builtin.of(
                    "repr(object, /)",
                    "A value as Python would echo it.",
                    "repr(1/2)",
                    a -> Printer.repr(a.get(0), a.environment())),
            Builtin.of(
                    "print(*values, sep=None, end=None, flush=False)",
                    "Writes values, with a space between them and a line break after.",
                    "print('a third is', 1/3)",
                    a -> print(a)),
            Builtin.of(
                    "bin(integer, /)",
                    "An integer in base 2.",
                    "bin(10)",
                    a -> Formatting.format(a.integer(0), "#b", a.environment())),
            Builtin.of(
                    "oct(integer, /)",
                    "An integer in base 8.",
                    "oct(64)",
                    a -> Formatting.format(a.integer(0), "#o", a.environment())),
            Builtin.of(
                    "hex(integer, /)",
                    "An integer in base 16.",
                    "hex(255)",
                    a -> Formatting.format(a.integer(0), "#x", a.environment())),
            Builtin.of(
                    "chr(code_point, /)", "The character with a code point.", "chr(65)", a -> character(a.integer(0))),
            Builtin.of("ord(character, /)", "The code point of a character.", "ord('A')", a -> codePoint(a.text(0))));

    private TextFunctions() {}

    private static String repeating(Arguments arguments) {
        int maxDigits = Values.saturatedInt(Values.toInt(arguments.getOr(1, Int.of(DEFAULT_REPEATING_DIGITS))));
        if (maxDigits < 0) {
            throw ErrorKind.VALUE.error("max_digits cannot be negative");
        }
        arguments.meter().reserve(maxDigits);
        Fraction value = arguments.fraction(0);
        arguments.meter().charge(Steps.radix(Sizes.wordsOfDigits(maxDigits) + Sizes.words(value)));
        return FractionStyle.repeating(maxDigits).format(value);
    }

    private static FractionReader reader(Arguments arguments) {
        if (!arguments.has(1)) {
            return FractionReader.lenient();
        }
        arguments.meter().charge(LOCALE_STEPS);
        return FractionReader.lenient(Locales.AVAILABLE.find(arguments.text(1)));
    }

    private static String character(Int codePoint) {
        if (!Character.isValidCodePoint(Values.saturatedInt(codePoint))) {
            throw ErrorKind.VALUE.error("a code point must be from 0 to 0x10ffff");
        }
        return Strings.of(codePoint.intValue());
    }

    private static Int codePoint(String character) {
        if (Strings.length(character) != 1) {
            throw ErrorKind.TYPE.error("expected one character, not " + Strings.length(character));
        }
        return Int.of(character.codePointAt(0));
    }

    private static None print(Arguments arguments) {
        Environment environment = arguments.environment();
        String separator = arguments.textOr(0, " ");
        String ending = arguments.textOr(1, "\n");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < arguments.rest().size(); i++) {
            Errors.stopIfInterrupted();
            if (text.length() > environment.digits().maxTextLength()) {
                throw environment.digits().textTooLong();
            }
            text.append(i == 0 ? "" : separator)
                    .append(Printer.shown(arguments.rest().get(i), environment));
        }
        environment.output().print(text.append(ending).toString());
        return None.VALUE;
    }
}
