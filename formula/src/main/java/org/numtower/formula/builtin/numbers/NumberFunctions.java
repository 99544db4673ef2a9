package org.numtower.formula.builtin.numbers;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.Fraction;
import org.numtower.Int;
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
            Builtin.of(
                            "abs(x, /)",
                            "The magnitude of a number.",
                            "abs(3 + 4j)",
                            a -> a.get(0) instanceof Decimal number
                                    ? a.arithmetic().decimals().abs(number)
                                    : ((Complex) Values.toNumber(a.get(0))).abs())
                    .withQuickForm(x -> x.length == 1 && x[0].abs() ? x[0] : null)
                    .takingExactReals(),
            Builtin.of(
                            "round(number, ndigits=None)",
                            Cost.DIVISION,
                            "The nearest integer, or the nearest number with ndigits places. A tie goes to the even side.",
                            "round(2.675, 2)",
                            a -> a.has(1)
                                    ? Roundings.round(a.get(0), a.integer(1), a.arithmetic())
                                    : Roundings.round(a.get(0)))
                    .withQuickForm(x -> WordRegister.round(x, RoundingMode.HALF_EVEN))
                    .takingExactReals(),
            Builtin.of(
                            "divmod(x, y, /)",
                            "The pair (x // y, x % y).",
                            "divmod(7.5, 2)",
                            a -> a.arithmetic().divMod(a.get(0), a.get(1)))
                    .takingExactReals(),
            Builtin.of(
                            "pow(base, exp, mod=None)",
                            "base ** exp, or that modulo mod. A negative exponent then gives an inverse.",
                            "pow(38, -1, 97)",
                            a -> a.has(2)
                                    ? a.arithmetic().modPow(a.get(0), a.get(1), a.get(2))
                                    : a.arithmetic().apply(Infix.POWER, a.get(0), a.get(1)))
                    .takingExactReals(),
            Builtin.of(
                            "root(x, n)",
                            Cost.GCD,
                            "The n-th root, where it is rational.",
                            "root(8/27, 3)",
                            a -> present(a.fraction(0).exactRoot(degree(a.integer(1))), "this root is not rational"))
                    .withRealForm(IrrationalApproximations::root),
            Builtin.of(
                    "is_prime(n, /)",
                    Cost.DIVISION,
                    "Whether an integer is prime, by the Baillie-PSW test.",
                    "is_prime(2**127 - 1)",
                    a -> {
                        Int n = a.integer(0);
                        a.meter().charge(POWERS_PER_TEST * modularPower(n));
                        return n.isProbablePrime();
                    }),
            Builtin.of(
                    "next_prime(n, /)", Cost.DIVISION, "The least prime above an integer.", "next_prime(10**20)", a -> {
                        Int n = a.integer(0);
                        // On average one power is tried for every 30 bits. This allows for a gap several times as wide.
                        a.meter().charge((POWERS_PER_TEST + n.bitLength() / 8.0) * modularPower(n));
                        return n.nextProbablePrime();
                    }),
            Builtin.of(
                    "xor(a, b, /)",
                    "The bitwise exclusive or, since ^ is a power in exact mode.",
                    "xor(6, 3)",
                    a -> a.integer(0).xor(a.integer(1))),
            Builtin.of(
                    "hash(object, /)",
                    "CPython's 64-bit hash. Equal numbers hash alike.",
                    "hash(1/2) == hash(5e-1)",
                    a -> Int.of(Hashes.of(a.get(0), a.meter()))));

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
