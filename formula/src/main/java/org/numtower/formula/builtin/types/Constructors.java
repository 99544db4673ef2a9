package org.numtower.formula.builtin.types;

import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Values;

/** Picks the library's factory for the arguments that a type is called with. */
final class Constructors {
    private Constructors() {}

    static Int newInt(Arguments arguments) {
        if (!arguments.has(1)) {
            Object value = arguments.getOr(0, Int.ZERO);
            if (value instanceof String text) {
                return Int.parse(text);
            }
            arguments.meter().charge(Cost.DIVISION, value);
            return Roundings.trunc(value);
        }
        int base = Values.saturatedInt(arguments.integer(1));
        if (base != 0 && (base < Character.MIN_RADIX || base > Character.MAX_RADIX)) {
            throw ErrorKind.VALUE.error("the base must be from 2 to 36, or 0 to read a prefix");
        }
        return Int.parse(arguments.text(0), base);
    }

    static Fraction newFraction(Arguments arguments) {
        Object numerator = arguments.getOr(0, Int.ZERO);
        if (!arguments.has(1)) {
            return Values.asFraction(numerator);
        } else if (numerator instanceof Int n && arguments.get(1) instanceof Int d) {
            return Fraction.of(n, d);
        }
        Fraction dividend = Values.toRational(numerator);
        Fraction divisor = Values.toRational(arguments.get(1));
        arguments.arithmetic().admit(Infix.DIVIDE, dividend, divisor);
        return dividend.divide(divisor);
    }

    static Float64 newFloat(Object value) {
        if (value instanceof Float64 same) {
            return same;
        }
        return value instanceof String text ? Float64.parse(text) : Float64.of(Values.toDouble(value));
    }

    /** Gives {@code real + imag * 1j}, but adds only parts that are there, so that a zero keeps its sign. */
    static Complex128 newComplex(Arguments arguments) {
        Object real = arguments.getOr(0, Int.ZERO);
        if (!arguments.has(1)) {
            return real instanceof String text ? Complex128.parse(text) : toComplex(real);
        }
        Object imag = arguments.get(1);
        Complex128 a = toComplex(real);
        Complex128 b = toComplex(imag);
        Numeric realPart = imag instanceof Complex128 ? a.real().subtract(b.imag()) : a.real();
        Numeric imagPart = real instanceof Complex128 ? b.real().add(a.imag()) : b.real();
        return Complex128.of(Values.toDouble(realPart), Values.toDouble(imagPart));
    }

    static Complex128 toComplex(Object number) {
        return number instanceof Complex128 same ? same : Complex128.of(Values.toDouble(number), 0);
    }

    static Range newRange(Arguments arguments) {
        return arguments.has(1)
                ? new Range(arguments.integer(0), arguments.integer(1), Values.toInt(arguments.getOr(2, Int.ONE)))
                : new Range(Int.ZERO, arguments.integer(0), Int.ONE);
    }
}
