package org.numtower.formula.builtin;

import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Hashes;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/** Python's built-in functions on single values. */
enum CoreFunction implements Builtin {
    ABS("abs(x, /)"),
    ROUND("round(number, ndigits=None)"),
    POW("pow(base, exp, mod=None)"),
    DIVMOD("divmod(x, y, /)"),
    HASH("hash(object, /)"),
    BIN("bin(integer, /)"),
    OCT("oct(integer, /)"),
    HEX("hex(integer, /)"),
    CHR("chr(code_point, /)"),
    ORD("ord(character, /)"),
    FORMAT("format(value, format_spec='', /)"),
    REPR("repr(object, /)"),
    PRINT("print(*values, sep=None, end=None, flush=False)"),
    ISINSTANCE("isinstance(object, classes, /)"),
    ISSUBCLASS("issubclass(class, classes, /)");

    private final String signature;

    CoreFunction(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        Environment environment = arguments.environment();
        Object first = arguments.get(0);
        return switch (this) {
            case ABS -> first instanceof Decimal number ? number.abs() : ((Complex) Values.toNumber(first)).abs();
            case ROUND ->
                arguments.has(1)
                        ? Roundings.round(first, arguments.integer(1), environment.digits())
                        : Roundings.round(first);
            case POW ->
                arguments.has(2)
                        ? environment.arithmetic().modPow(first, arguments.get(1), arguments.get(2))
                        : environment.arithmetic().apply(Infix.POWER, first, arguments.get(1));
            case DIVMOD -> environment.arithmetic().divMod(first, arguments.get(1));
            case HASH -> Int.of(Hashes.of(first));
            case BIN -> Formatting.format(arguments.integer(0), "#b", environment);
            case OCT -> Formatting.format(arguments.integer(0), "#o", environment);
            case HEX -> Formatting.format(arguments.integer(0), "#x", environment);
            case CHR -> character(arguments.integer(0));
            case ORD -> codePoint(arguments.text(0));
            case FORMAT -> Formatting.format(first, arguments.textOr(1, ""), environment);
            case REPR -> Printer.repr(first, environment);
            case PRINT -> print(arguments);
            case ISINSTANCE -> NumbersClass.isSubclass(Type.of(first), arguments.get(1));
            case ISSUBCLASS -> NumbersClass.isSubclass(first, arguments.get(1));
        };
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
