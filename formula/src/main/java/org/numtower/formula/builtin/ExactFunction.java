package org.numtower.formula.builtin;

import java.util.List;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.math.DotProduct;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Magnitudes;
import org.numtower.formula.value.Roundings;
import org.numtower.formula.value.Values;

/** The functions of {@code math} that are exact for exact arguments. */
enum ExactFunction implements Builtin {
    FLOOR("floor(x, /)"),
    CEIL("ceil(x, /)"),
    TRUNC("trunc(x, /)"),
    GCD("gcd(*integers)"),
    LCM("lcm(*integers)"),
    ISQRT("isqrt(n, /)"),
    FACTORIAL("factorial(n, /)"),
    COMB("comb(n, k, /)"),
    PERM("perm(n, k=None, /)"),
    PROD("prod(iterable, /, *, start=1)"),
    SUMPROD("sumprod(p, q, /)");

    private final String signature;

    ExactFunction(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        Environment environment = arguments.environment();
        return switch (this) {
            case FLOOR -> Roundings.floor(arguments.get(0));
            case CEIL -> Roundings.ceil(arguments.get(0));
            case TRUNC -> Roundings.trunc(arguments.get(0));
            case GCD -> gcd(arguments.rest(), environment);
            case LCM -> lcm(arguments.rest(), environment);
            case ISQRT -> arguments.integer(0).isqrt();
            case FACTORIAL -> factorial(arguments.integer(0), environment.digits());
            case COMB -> combinations(arguments.integer(0), arguments.integer(1), environment.digits());
            case PERM ->
                arguments.has(1)
                        ? permutations(arguments.integer(0), arguments.integer(1), environment.digits())
                        : factorial(arguments.integer(0), environment.digits());
            case PROD -> Totals.product(arguments.get(0), arguments.getOr(1, Int.ONE), environment.arithmetic());
            case SUMPROD ->
                DotProduct.of(
                        Iterators.zip(environment, List.of(arguments.get(0), arguments.get(1)), true),
                        environment.arithmetic());
        };
    }

    /** Exact mode takes fractions too. */
    static Rational gcd(List<Object> values, Environment environment) {
        Fraction gcd = Fraction.ZERO;
        for (Object value : values) {
            Errors.stopIfInterrupted();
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
            if (!digits.isShortProduct(lcm, next) && !next.isZero()) {
                digits.checkOperation(Infix.MULTIPLY, lcm, next.divide(lcm.gcd(next)));
            }
            lcm = lcm.lcm(next);
        }
        return lcm.isInteger() ? lcm.numerator() : lcm;
    }

    private static Fraction operand(Object value, Environment environment) {
        return environment.isExact() ? Values.toRational(value) : Fraction.of(Values.toInt(value));
    }

    private static Int factorial(Int n, DigitLimit digits) {
        if (n.signum() < 0) {
            throw ErrorKind.VALUE.error("a negative number has no factorial");
        }
        return permutations(n, n, digits);
    }

    private static Int permutations(Int n, Int k, DigitLimit digits) {
        if (isChoice(n, k)) {
            digits.checkLogarithm(Magnitudes.log10Permutations(n, k));
        }
        return Int.permutations(n, k);
    }

    private static Int combinations(Int n, Int k, DigitLimit digits) {
        if (isChoice(n, k)) {
            digits.checkLogarithm(Magnitudes.log10Combinations(n, k));
        }
        return Int.binomial(n, k);
    }

    private static boolean isChoice(Int n, Int k) {
        return k.signum() >= 0 && k.compareTo(n) <= 0;
    }
}
