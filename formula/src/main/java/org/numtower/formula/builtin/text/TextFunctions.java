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
            new Builtin("mixed(x)", Cost.RADIX, "A fraction as a mixed number.", "mixed(-11/4)") {
                @Override
                public Object call(Arguments arguments) {
                    return FractionStyle.mixed().format(arguments.fraction(0));
                }
            },
            new Builtin("unicode(x)", Cost.RADIX, "A mixed number in Unicode's fraction characters.", "unicode(11/4)") {
                @Override
                public Object call(Arguments arguments) {
                    return FractionStyle.unicode().format(arguments.fraction(0));
                }
            },
            new Builtin(
                    "repeating(x, max_digits=10000)",
                    Cost.GCD,
                    "The exact decimal, with its repeating part in parentheses.",
                    "repeating(7/12)") {
                @Override
                public Object call(Arguments arguments) {
                    return repeating(arguments);
                }
            },
            new Builtin(
                    "read(text, locale=None)",
                    Cost.GCD,
                    "A number as people write it. A locale such as 'de' settles what a comma means.",
                    "read('33 1/3%')") {
                @Override
                public Object call(Arguments arguments) {
                    return reader(arguments).parse(arguments.text(0));
                }
            },
            new Builtin(
                    "format(value, format_spec='', /)",
                    Cost.LINEAR,
                    "A value by Python's format mini-language, rounded once from the exact value.",
                    "format(2/3, '.30f')") {
                @Override
                public Object call(Arguments arguments) {
                    return Formatting.format(arguments.get(0), arguments.textOr(1, ""), arguments.environment());
                }
            }.takingExactReals(),
            new Builtin("repr(object, /)", Cost.LINEAR, "A value as Python would echo it.", "repr(1/2)") {
                @Override
                public Object call(Arguments arguments) {
                    return Printer.repr(arguments.get(0), arguments.environment());
                }
            },
            new Builtin(
                    "print(*values, sep=None, end=None, flush=False)",
                    Cost.LINEAR,
                    "Writes values, with a space between them and a line break after.",
                    "print('a third is', 1/3)") {
                @Override
                public Object call(Arguments arguments) {
                    return print(arguments);
                }
            },
            new Builtin("bin(integer, /)", Cost.LINEAR, "An integer in base 2.", "bin(10)") {
                @Override
                public Object call(Arguments arguments) {
                    return Formatting.format(arguments.integer(0), "#b", arguments.environment());
                }
            },
            new Builtin("oct(integer, /)", Cost.LINEAR, "An integer in base 8.", "oct(64)") {
                @Override
                public Object call(Arguments arguments) {
                    return Formatting.format(arguments.integer(0), "#o", arguments.environment());
                }
            },
            new Builtin("hex(integer, /)", Cost.LINEAR, "An integer in base 16.", "hex(255)") {
                @Override
                public Object call(Arguments arguments) {
                    return Formatting.format(arguments.integer(0), "#x", arguments.environment());
                }
            },
            new Builtin("chr(code_point, /)", Cost.LINEAR, "The character with a code point.", "chr(65)") {
                @Override
                public Object call(Arguments arguments) {
                    return character(arguments.integer(0));
                }
            },
            new Builtin("ord(character, /)", Cost.LINEAR, "The code point of a character.", "ord('A')") {
                @Override
                public Object call(Arguments arguments) {
                    return codePoint(arguments.text(0));
                }
            });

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
