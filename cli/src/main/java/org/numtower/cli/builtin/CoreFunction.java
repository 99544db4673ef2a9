package org.numtower.cli.builtin;

import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.Int;
import org.numtower.cli.syntax.ErrorKind;
import org.numtower.cli.syntax.Infix;
import org.numtower.cli.value.Errors;
import org.numtower.cli.value.Hashes;
import org.numtower.cli.value.None;
import org.numtower.cli.value.Roundings;
import org.numtower.cli.value.Strings;
import org.numtower.cli.value.Type;
import org.numtower.cli.value.Values;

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
        Context context = arguments.context();
        Object first = arguments.get(0);
        return switch (this) {
            case ABS -> first instanceof Decimal number ? number.abs() : ((Complex) Values.toNumber(first)).abs();
            case ROUND ->
                arguments.has(1)
                        ? Roundings.round(first, arguments.integer(1), context.digits())
                        : Roundings.round(first);
            case POW ->
                arguments.has(2)
                        ? context.arithmetic().modPow(first, arguments.get(1), arguments.get(2))
                        : context.arithmetic().apply(Infix.POWER, first, arguments.get(1));
            case DIVMOD -> context.arithmetic().divMod(first, arguments.get(1));
            case HASH -> Int.of(Hashes.of(first));
            case BIN -> Formatting.format(arguments.integer(0), "#b", context);
            case OCT -> Formatting.format(arguments.integer(0), "#o", context);
            case HEX -> Formatting.format(arguments.integer(0), "#x", context);
            case CHR -> character(arguments.integer(0));
            case ORD -> codePoint(arguments.text(0));
            case FORMAT -> Formatting.format(first, arguments.textOr(1, ""), context);
            case REPR -> Printer.repr(first, context);
            case PRINT -> print(arguments);
            case ISINSTANCE -> Level.isSubclass(Type.of(first), arguments.get(1));
            case ISSUBCLASS -> Level.isSubclass(first, arguments.get(1));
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
        Context context = arguments.context();
        String separator = arguments.textOr(0, " ");
        String ending = arguments.textOr(1, "\n");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < arguments.rest().size(); i++) {
            Errors.stopIfInterrupted();
            if (text.length() > context.digits().maxTextLength()) {
                throw context.digits().textTooLong();
            }
            text.append(i == 0 ? "" : separator)
                    .append(Printer.shown(arguments.rest().get(i), context));
        }
        context.output().print(text.append(ending).toString());
        return None.VALUE;
    }
}
