package org.numtower.formula.builtin.numbers;

import java.util.List;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.builtin.sequences.Iterators;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.math.DotProduct;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Magnitudes;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** The functions of {@code math} that are exact for exact arguments. */
public final class ExactFunctions {
    public static final List<Builtin> ALL = List.of(
            Builtin.of(
                            "floor(x, /)",
                            Cost.DIVISION,
                            "The greatest integer that is not above x.",
                            "floor(-7/2)",
                            a -> Roundings.floor(a.get(0)))
                    .takingExactReals(),
            Builtin.of(
                            "ceil(x, /)",
                            Cost.DIVISION,
                            "The least integer that is not below x.",
                            "ceil(-7/2)",
                            a -> Roundings.ceil(a.get(0)))
                    .takingExactReals(),
            Builtin.of(
                            "trunc(x, /)",
                            Cost.DIVISION,
                            "x without its fractional part.",
                            "trunc(-7/2)",
                            a -> Roundings.trunc(a.get(0)))
                    .takingExactReals(),
            Builtin.of(
                    "gcd(*integers)",
                    Cost.GCD,
                    "The greatest common divisor. Exact mode takes fractions too.",
                    "gcd(1/2, 3/4)",
                    a -> gcd(a.rest(), a.environment())),
            Builtin.of(
                    "lcm(*integers)",
                    Cost.GCD,
                    "The least common multiple. Exact mode takes fractions too.",
                    "lcm(4, 6, 10)",
                    a -> lcm(a.rest(), a.environment())),
            Builtin.of(
                    "isqrt(n, /)",
                    Cost.DIVISION,
                    "The floor of the square root of an integer.",
                    "isqrt(10**20 - 1)",
                    a -> a.integer(0).isqrt()),
            Builtin.of(
                    "factorial(n, /)",
                    "The product of the integers from 1 to n, also written n! in exact mode.",
                    "factorial(20)",
                    a -> factorial(a.integer(0), a.environment())),
            Builtin.of(
                    "comb(n, k, /)",
                    "The number of ways to choose k of n things.",
                    "comb(52, 5)",
                    a -> combinations(a.integer(0), a.integer(1), a.environment())),
            Builtin.of(
                    "perm(n, k=None, /)",
                    "The number of ways to arrange k of n things, or all of them.",
                    "perm(10, 3)",
                    a -> a.has(1)
                            ? permutations(a.integer(0), a.integer(1), a.environment())
                            : factorial(a.integer(0), a.environment())),
            Builtin.of(
                    "prod(iterable, /, *, start=1)",
                    "The product. Exact factors are multiplied in a balanced tree.",
                    "prod(1 - 1/p for p in [2, 3, 5, 7])",
                    a -> Totals.product(a.get(0), a.getOr(1, Int.ONE), a.arithmetic())),
            Builtin.of(
                    "sumprod(p, q, /)",
                    "The sum of the products of corresponding items.",
                    "sumprod([1/2, 1/3], [3, 2])",
                    a -> DotProduct.of(
                            Iterators.zip(a.environment(), List.of(a.get(0), a.get(1)), true), a.arithmetic())));

    private ExactFunctions() {}

    /** Exact mode takes fractions too. */
    static Rational gcd(List<Object> values, Environment environment) {
        Fraction gcd = Fraction.ZERO;
        for (Object value : values) {
            Errors.stopIfInterrupted();
            environment.meter().charge(Cost.GCD, gcd);
            gcd = gcd.gcd(operand(value, environment));
            environment.digits().check(gcd);
        }
        return gcd.isInteger() ? gcd.numerator() : gcd;
    }

    private static Rational lcm(List<Object> values, Environment environment) {
        DigitLimit digits = environment.digits();
        Fraction lcm = values.isEmpty()
                ? Fraction.ONE
                : operand(values.get(0), environment).abs();
        for (int i = 1; i < values.size(); i++) {
            Errors.stopIfInterrupted();
            Fraction next = operand(values.get(i), environment);
            environment.meter().charge(Steps.ofFractions(Sizes.words(lcm), Sizes.words(next)));
            if (!digits.isShortProduct(lcm, next) && !next.isZero()) {
                digits.checkOperation(Infix.MULTIPLY, lcm, next.divide(lcm.gcd(next)));
            }
            lcm = lcm.lcm(next);
        }
        return lcm.isInteger() ? lcm.numerator() : lcm;
    }

    private static Fraction operand(Object value, Environment environment) {
        return environment.arithmetic().mergesRationals() ? Values.toRational(value) : Fraction.of(Values.toInt(value));
    }

    private static Int factorial(Int n, Environment environment) {
        if (n.signum() < 0) {
            throw ErrorKind.VALUE.error("a negative number has no factorial");
        }
        return permutations(n, n, environment);
    }

    private static Int permutations(Int n, Int k, Environment environment) {
        if (isChoice(n, k)) {
            environment.digits().checkLogarithm(Magnitudes.log10Permutations(n, k));
            environment.meter().charge(Steps.radix(wordsOfProduct(n, k)));
        }
        return Int.permutations(n, k);
    }

    private static Int combinations(Int n, Int k, Environment environment) {
        if (isChoice(n, k)) {
            environment.digits().checkLogarithm(Magnitudes.log10Combinations(n, k));
            Int rest = n.subtract(k);
            environment.meter().charge(Steps.radix(wordsOfProduct(n, rest.compareTo(k) < 0 ? rest : k)));
        }
        return Int.binomial(n, k);
    }

    private static boolean isChoice(Int n, Int k) {
        return k.signum() >= 0 && k.compareTo(n) <= 0;
    }

    private static double wordsOfProduct(Int largestFactor, Int factors) {
        return Steps.words(largestFactor.bitLength() * factors.doubleValue());
    }
}
