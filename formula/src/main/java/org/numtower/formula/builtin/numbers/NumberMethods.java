package org.numtower.formula.builtin.numbers;

import java.util.List;
import org.numtower.Complex;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.builtin.decimals.DecimalFunctions;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Member;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;

/** The methods of numbers. */
public final class NumberMethods {
    private static final long DEFAULT_MAX_DENOMINATOR = 1_000_000;

    public static final List<Builtin> ALL = List.of(
            Member.of(
                    "Fraction.limit_denominator(max_denominator=1000000)",
                    Cost.GCD,
                    "The closest fraction whose denominator is at most a bound.",
                    "Fraction(pi).limit_denominator(1000)",
                    a -> {
                        Int bound = Roundings.floor(a.getOr(0, Int.of(DEFAULT_MAX_DENOMINATOR)));
                        return DigitsMode.isExactReal(a.self())
                                ? DigitsMode.toExactReal(a.self()).limitDenominator(bound)
                                : Values.toFraction(a.self()).limitDenominator(bound);
                    },
                    Type.FRACTION,
                    Type.EXACT_REAL),
            Member.of(
                    "Fraction.as_integer_ratio()",
                    Cost.GCD,
                    "The numerator and denominator. Integers, floats and Decimals have it too.",
                    "(0.75).as_integer_ratio()",
                    a -> terms(Values.toFraction(a.self()), a.environment()),
                    Type.INT,
                    Type.FRACTION,
                    Type.FLOAT,
                    Type.DECIMAL),
            Member.of(
                    "Fraction.is_integer()",
                    Cost.LINEAR,
                    "Whether the value is whole. Integers and floats have it too.",
                    "(7/2).is_integer()",
                    a -> {
                        if (DigitsMode.isExactReal(a.self())) {
                            return a.self().equals(Roundings.round(a.self()));
                        }
                        return a.self() instanceof Float64 number
                                ? number.isInteger()
                                : ((Rational) a.self()).isInteger();
                    },
                    Type.INT,
                    Type.FRACTION,
                    Type.EXACT_REAL,
                    Type.FLOAT),
            Member.ofClass(
                    "Fraction.from_number(number, /)",
                    Cost.LINEAR,
                    "Converts a number and refuses text. float, complex and Decimal have it too.",
                    "Fraction.from_number(5e-1)",
                    a -> convert(Values.toNumber(a.get(0)), a),
                    Type.FRACTION,
                    Type.FLOAT,
                    Type.COMPLEX,
                    Type.DECIMAL),
            Member.ofClass(
                    "Fraction.from_float(f, /)",
                    Cost.LINEAR,
                    "The exact value of a float. Decimal has it too.",
                    "Fraction.from_float(1e-1)",
                    a -> convert(intOr(Type.FLOAT, a.get(0)), a),
                    Type.FRACTION,
                    Type.DECIMAL),
            Member.ofClass(
                    "Fraction.from_decimal(dec, /)",
                    Cost.LINEAR,
                    "The exact value of a Decimal.",
                    "Fraction.from_decimal(Decimal('1.1'))",
                    a -> convert(intOr(Type.DECIMAL, a.get(0)), a),
                    Type.FRACTION),
            Member.of(
                    "int.bit_length()",
                    Cost.LINEAR,
                    "The number of bits in the magnitude.",
                    "(255).bit_length()",
                    a -> Int.of(((Int) a.self()).bitLength()),
                    Type.INT),
            Member.of(
                    "int.bit_count()",
                    Cost.LINEAR,
                    "The number of ones in the magnitude.",
                    "(255).bit_count()",
                    a -> Int.of(((Int) a.self()).bitCount()),
                    Type.INT),
            Member.of(
                    "float.hex()",
                    Cost.LINEAR,
                    "The exact value in hexadecimal.",
                    "1e-1.hex()",
                    a -> ((Float64) a.self()).toHexString(),
                    Type.FLOAT),
            Member.ofClass(
                    "float.fromhex(text, /)",
                    Cost.LINEAR,
                    "A float from hexadecimal text.",
                    "float.fromhex('0x1.8p1')",
                    a -> Float64.parseHex(a.text(0)),
                    Type.FLOAT),
            Member.of(
                    "complex.conjugate()",
                    Cost.LINEAR,
                    "The number with its imaginary part negated. Every number has it.",
                    "(1 + 2j).conjugate()",
                    a -> a.self() instanceof Complex number ? number.conjugate() : a.self(),
                    Type.INT,
                    Type.FRACTION,
                    Type.EXACT_REAL,
                    Type.FLOAT,
                    Type.COMPLEX,
                    Type.DECIMAL));

    private NumberMethods() {}

    private static Sequence terms(Fraction value, Environment environment) {
        environment.digits().check(value);
        return Sequence.pair(value.numerator(), value.denominator());
    }

    private static Object convert(Numeric number, Arguments arguments) {
        // Unlike Decimal(x), this signals no FloatOperation.
        return arguments.self() == Type.DECIMAL && number instanceof Float64
                ? DecimalFunctions.exactly(number)
                : arguments.environment().call(arguments.self(), number);
    }

    private static Numeric intOr(Type type, Object value) {
        if (Type.of(value) != type && !(Values.widened(value) instanceof Int)) {
            throw Errors.expected("a " + type.pythonName() + " or an int", value);
        }
        return Values.toNumber(value);
    }
}
