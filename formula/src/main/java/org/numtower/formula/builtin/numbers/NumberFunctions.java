package org.numtower.formula.builtin.numbers;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Hashes;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** The arithmetic that needs no module. */
public final class NumberFunctions {
    /** A test of a prime costs about as much as this many modular powers. */
    private static final int POWERS_PER_TEST = 3;

    public static final List<Builtin> ALL = List.of(
            new Builtin("abs(x, /)", Cost.LINEAR, "The magnitude of a number.", "abs(3 + 4j)") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.get(0) instanceof Decimal number
                            ? arguments.arithmetic().decimals().abs(number)
                            : ((Complex) Values.toNumber(arguments.get(0))).abs();
                }

                @Override
                public @Nullable WordRegister quick(WordRegister[] x) {
                    return x.length == 1 && x[0].abs() ? x[0] : null;
                }
            }.takingExactReals(),
            new Builtin(
                    "round(number, ndigits=None)",
                    Cost.DIVISION,
                    "The nearest integer, or the nearest number with ndigits places. A tie goes to the even side.",
                    "round(2.675, 2)") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.has(1)
                            ? Roundings.round(arguments.get(0), arguments.integer(1), arguments.arithmetic())
                            : Roundings.round(arguments.get(0));
                }

                @Override
                public @Nullable WordRegister quick(WordRegister[] x) {
                    return WordRegister.round(x, RoundingMode.HALF_EVEN);
                }
            }.takingExactReals(),
            new Builtin("divmod(x, y, /)", Cost.LINEAR, "The pair (x // y, x % y).", "divmod(7.5, 2)") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.arithmetic().divMod(arguments.get(0), arguments.get(1));
                }
            }.takingExactReals(),
            new Builtin(
                    "pow(base, exp, mod=None)",
                    Cost.LINEAR,
                    "base ** exp, or that modulo mod. A negative exponent then gives an inverse.",
                    "pow(38, -1, 97)") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.has(2)
                            ? arguments.arithmetic().modPow(arguments.get(0), arguments.get(1), arguments.get(2))
                            : arguments.arithmetic().apply(Infix.POWER, arguments.get(0), arguments.get(1));
                }
            }.takingExactReals(),
            new Builtin("root(x, n)", Cost.GCD, "The n-th root, where it is rational.", "root(8/27, 3)") {
                @Override
                public Object call(Arguments arguments) {
                    return present(
                            arguments.fraction(0).exactRoot(degree(arguments.integer(1))), "this root is not rational");
                }

                @Override
                protected @Nullable Object real(Arguments arguments) {
                    return IrrationalApproximations.root(arguments);
                }
            },
            new Builtin(
                    "is_prime(n, /)",
                    Cost.DIVISION,
                    "Whether an integer is prime, by the Baillie-PSW test.",
                    "is_prime(2**127 - 1)") {
                @Override
                public Object call(Arguments arguments) {
                    Int n = arguments.integer(0);
                    arguments.meter().charge(POWERS_PER_TEST * modularPower(n));
                    return n.isProbablePrime();
                }
            },
            new Builtin("next_prime(n, /)", Cost.DIVISION, "The least prime above an integer.", "next_prime(10**20)") {
                @Override
                public Object call(Arguments arguments) {
                    Int n = arguments.integer(0);
                    // On average one power is tried for every 30 bits. This allows for a gap several times as wide.
                    arguments.meter().charge((POWERS_PER_TEST + n.bitLength() / 8.0) * modularPower(n));
                    return n.nextProbablePrime();
                }
            },
            new Builtin(
                    "xor(a, b, /)",
                    Cost.LINEAR,
                    "The bitwise exclusive or, since ^ is a power in exact mode.",
                    "xor(6, 3)") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.integer(0).xor(arguments.integer(1));
                }
            },
            new Builtin(
                    "hash(object, /)",
                    Cost.LINEAR,
                    "CPython's 64-bit hash. Equal numbers hash alike.",
                    "hash(1/2) == hash(5e-1)") {
                @Override
                public Object call(Arguments arguments) {
                    return Int.of(Hashes.of(arguments.get(0), arguments.meter()));
                }
            });

    private NumberFunctions() {}

    private static double modularPower(Int n) {
        return n.signum() > 0 ? Steps.modularPower(n.bitLength(), Sizes.words(n)) : 0;
    }

    /** Only 0, 1 and -1 have a root of a degree past an {@code int}, and -1 only if it is odd: so the parity is kept. */
    private static int degree(Int n) {
        int saturated = Values.saturatedInt(n);
        return saturated == Integer.MAX_VALUE && !n.testBit(0) ? saturated - 1 : saturated;
    }

    static Fraction present(Optional<Fraction> answer, String reason) {
        if (answer.isEmpty()) {
            throw ErrorKind.VALUE.error(reason);
        }
        return answer.get();
    }
}
