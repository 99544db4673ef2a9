package org.numtower.formula.builtin.text;

import java.util.List;
import org.numtower.Decimal;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Printer;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Template;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** Python's {@code format}, and the fields of {@code str.format} and of f-strings. */
public final class Formatting {
    private Formatting() {}

    static String format(Object value, String spec, Environment environment) {
        Meter meter = environment.meter();
        if (spec.isEmpty()) {
            return Printer.str(value, environment);
        } else if (value instanceof String text) {
            meter.charge(Cost.LINEAR, text);
            meter.charge(Cost.LINEAR, spec);
            return StringSpec.format(text, spec, meter);
        } else if (!(Values.widened(value) instanceof Numeric)) {
            throw ErrorKind.TYPE.error(Type.quotedName(value) + " object takes no format spec");
        } else if (value instanceof Int integer && (spec.endsWith("b") || spec.endsWith("o"))) {
            environment.digits().checkText(integer, spec.endsWith("b") ? 1 : 3);
        }
        if (meter.isCounting()) {
            // A width or a precision asks for that many characters, and a digit in base 2 is the shortest.
            double words = Sizes.expandedWords(value) + Sizes.wordsOfDigits(Sizes.largestNumber(spec));
            meter.charge(Cost.LINEAR.of(spec) + Steps.radix(words) + Steps.WORD * Long.SIZE * words);
        }
        return number(environment.arithmetic().toFormatOperand(Values.toNumber(value), spec), spec, environment);
    }

    private static String number(Numeric number, String spec, Environment environment) {
        if (number instanceof Decimal decimal) {
            return environment.arithmetic().decimals().format(decimal, spec);
        } else if (!DigitsMode.isExactReal(number) || Arithmetic.isFloatFormat(spec) || spec.matches(".*\\.[\\d,_]+")) {
            return Printer.hinted(number, number.format(spec), environment);
        }
        // A spec that only lays out keeps the digits that the number would show by itself.
        Numeric simple = (Numeric) environment.arithmetic().simplify(number);
        boolean isForInteger = "bcdnoxX".indexOf(spec.charAt(spec.length() - 1)) >= 0;
        return simple.format(
                simple instanceof Rational || isForInteger
                        ? spec
                        : spec + "." + environment.digitsMode().digits());
    }

    /** Formats a value after its conversion, which is {@code "r"}, {@code "s"} or empty. */
    public static String field(Object value, String conversion, String spec, Environment environment) {
        Object converted = switch (conversion) {
            case "r" -> Printer.repr(value, environment);
            case "s" -> Printer.str(value, environment);
            default -> value;
        };
        return format(converted, spec, environment);
    }

    /** Returns {@code template.format(...)}. */
    static String fill(String template, Arguments arguments) {
        return new Filler(arguments).fill(Template.split(template));
    }

    /** One call of {@code str.format}, which counts the fields that have no name. */
    private static final class Filler {
        private final Arguments arguments;
        private int unnamedFields;
        private boolean hasNumberedField;

        Filler(Arguments arguments) {
            this.arguments = arguments;
        }

        String fill(List<Template.Part> parts) {
            StringBuilder text = new StringBuilder();
            for (Template.Part part : parts) {
                if (part instanceof Template.Field field) {
                    Object value = valueOf(field.text());
                    text.append(field(value, field.conversion(), fill(field.spec()), arguments.environment()));
                } else {
                    text.append(part.text());
                }
                arguments.meter().checkItems(text.length());
                arguments.meter().charge(Steps.CALL);
            }
            return text.toString();
        }

        private Object valueOf(String path) {
            if (path.indexOf('[') >= 0) {
                throw ErrorKind.VALUE.error("a field of format() cannot hold an index; an f-string can");
            }
            String[] names = path.split("\\.", -1);
            Object value = argument(names[0]);
            for (int i = 1; i < names.length; i++) {
                value = arguments.environment().attribute(value, names[i]);
            }
            return value;
        }

        private Object argument(String name) {
            if (!name.isEmpty() && !Character.isDigit(name.charAt(0))) {
                Object value = arguments.otherKeywords().get(name);
                if (value == null) {
                    throw ErrorKind.KEY.error("no keyword argument is named " + Quoting.excerpt(name));
                }
                return value;
            }
            hasNumberedField |= !name.isEmpty();
            int index = name.isEmpty() ? unnamedFields++ : Values.saturatedInt(Int.parse(name));
            if (hasNumberedField && unnamedFields > 0) {
                throw ErrorKind.VALUE.error("a format string must number all of its fields or none");
            } else if (index >= arguments.rest().size()) {
                throw ErrorKind.INDEX.error("the format string has more fields than there are arguments");
            }
            return arguments.rest().get(index);
        }
    }
}
