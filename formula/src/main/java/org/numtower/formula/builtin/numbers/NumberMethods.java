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
            new Member(
                    "Fraction.limit_denominator(max_denominator=1000000)",
                    Cost.GCD,
                    "The closest fraction whose denominator is at most a bound.",
                    "Fraction(pi).limit_denominator(1000)",
                    Type.FRACTION,
                    Type.EXACT_REAL) {
                @Override
                public Object call(Arguments arguments) {
                    Int bound = Roundings.floor(arguments.getOr(0, Int.of(DEFAULT_MAX_DENOMINATOR)));
                    return DigitsMode.isExactReal(arguments.self())
                            ? DigitsMode.toExactReal(arguments.self()).limitDenominator(bound)
                            : Values.toFraction(arguments.self()).limitDenominator(bound);
                }
            },
            new Member(
                    "Fraction.as_integer_ratio()",
                    Cost.GCD,
                    "The numerator and denominator. Integers, floats and Decimals have it too.",
                    "(0.75).as_integer_ratio()",
                    Type.INT,
                    Type.FRACTION,
                    Type.FLOAT,
                    Type.DECIMAL) {
                @Override
                public Object call(Arguments arguments) {
                    return terms(Values.toFraction(arguments.self()), arguments.environment());
                }
            },
            new Member(
                    "Fraction.is_integer()",
                    Cost.LINEAR,
                    "Whether the value is whole. Integers and floats have it too.",
                    "(7/2).is_integer()",
                    Type.INT,
                    Type.FRACTION,
                    Type.EXACT_REAL,
                    Type.FLOAT) {
                @Override
                public Object call(Arguments arguments) {
                    if (DigitsMode.isExactReal(arguments.self())) {
                        return arguments.self().equals(Roundings.round(arguments.self()));
                    }
                    return arguments.self() instanceof Float64 number
                            ? number.isInteger()
                            : ((Rational) arguments.self()).isInteger();
                }
            },
            new ClassMethod(
                    "Fraction.from_number(number, /)",
                    Cost.LINEAR,
                    "Converts a number and refuses text. float, complex and Decimal have it too.",
                    "Fraction.from_number(5e-1)",
                    Type.FRACTION,
                    Type.FLOAT,
                    Type.COMPLEX,
                    Type.DECIMAL) {
                @Override
                public Object call(Arguments arguments) {
                    return convert(Values.toNumber(arguments.get(0)), arguments);
                }
            },
            new ClassMethod(
                    "Fraction.from_float(f, /)",
                    Cost.LINEAR,
                    "The exact value of a float. Decimal has it too.",
                    "Fraction.from_float(1e-1)",
                    Type.FRACTION,
                    Type.DECIMAL) {
                @Override
                public Object call(Arguments arguments) {
                    return convert(intOr(Type.FLOAT, arguments.get(0)), arguments);
                }
            },
            new ClassMethod(
                    "Fraction.from_decimal(dec, /)",
                    Cost.LINEAR,
                    "The exact value of a Decimal.",
                    "Fraction.from_decimal(Decimal('1.1'))",
                    Type.FRACTION) {
                @Override
                public Object call(Arguments arguments) {
                    return convert(intOr(Type.DECIMAL, arguments.get(0)), arguments);
                }
            },
            new Member(
                    "int.bit_length()",
                    Cost.LINEAR,
                    "The number of bits in the magnitude.",
                    "(255).bit_length()",
                    Type.INT) {
                @Override
                public Object call(Arguments arguments) {
                    return Int.of(((Int) arguments.self()).bitLength());
                }
            },
            new Member(
                    "int.bit_count()",
                    Cost.LINEAR,
                    "The number of ones in the magnitude.",
                    "(255).bit_count()",
                    Type.INT) {
                @Override
                public Object call(Arguments arguments) {
                    return Int.of(((Int) arguments.self()).bitCount());
                }
            },
            new Member("float.hex()", Cost.LINEAR, "The exact value in hexadecimal.", "1e-1.hex()", Type.FLOAT) {
                @Override
                public Object call(Arguments arguments) {
                    return ((Float64) arguments.self()).toHexString();
                }
            },
            new ClassMethod(
                    "float.fromhex(text, /)",
                    Cost.LINEAR,
                    "A float from hexadecimal text.",
                    "float.fromhex('0x1.8p1')",
                    Type.FLOAT) {
                @Override
                public Object call(Arguments arguments) {
                    return Float64.parseHex(arguments.text(0));
                }
            },
            new Member(
                    "complex.conjugate()",
                    Cost.LINEAR,
                    "The number with its imaginary part negated. Every number has it.",
                    "(1 + 2j).conjugate()",
                    Type.INT,
                    Type.FRACTION,
                    Type.EXACT_REAL,
                    Type.FLOAT,
                    Type.COMPLEX,
                    Type.DECIMAL) {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.self() instanceof Complex number ? number.conjugate() : arguments.self();
                }
            });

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

    private abstract static class ClassMethod extends Member {
        ClassMethod(String signature, Cost cost, String summary, String example, Type... owners) {
            super(signature, cost, summary, example, owners);
        }

        @Override
        public boolean takesType() {
            return true;
        }
    }
}
