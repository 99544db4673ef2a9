package org.numtower.formula.builtin.numbers;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.numtower.Approximations;
import org.numtower.ContinuedFraction;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.FractionContext;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Magnitudes;
import org.numtower.formula.value.RoundingModes;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Sizes;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.math.RealMath;

/** The functions that Python lacks for approximating and rounding fractions. */
public final class ApproximationFunctions {
    public static final List<Builtin> ALL = List.of(
            Builtin.of(
                            "continued_fraction(x)",
                            Cost.GCD,
                            "The terms of the continued fraction.",
                            "continued_fraction(355/113)",
                            a -> list(ContinuedFraction.terms(a.fraction(0)), a.environment()))
                    .withRealForm(a -> IrrationalApproximations.expansion(a, false)),
            Builtin.of(
                    "from_continued_fraction(terms)",
                    Cost.GCD,
                    "The value of a continued fraction with these terms.",
                    "from_continued_fraction([3, 7, 16])",
                    a -> fromTerms(a.items(0).toList(), a.environment())),
            Builtin.of(
                            "convergents(x)",
                            Cost.GCD,
                            "The value of each prefix of the continued fraction.",
                            "convergents(355/113)",
                            a -> list(ContinuedFraction.convergents(a.fraction(0)), a.environment()))
                    .withRealForm(a -> IrrationalApproximations.expansion(a, true)),
            approximation(
                    "simplest(x)",
                    1,
                    "The simplest fraction that rounds to a float. An exact x is treated as a float of its size.",
                    "simplest(29.97002997002997e0)",
                    a -> simplest(a.get(0))),
            approximation(
                    "simplest_between(low, high)",
                    2,
                    "The fraction with the smallest denominator in a closed interval.",
                    "simplest_between(3.14, 3.15)",
                    a -> Approximations.simplestBetween(a.fraction(0), a.fraction(1))),
            approximation(
                    "simplest_within(x, tolerance)",
                    2,
                    "The simplest fraction that is at most a tolerance away.",
                    "simplest_within(pi, 0.001)",
                    a -> Approximations.simplestWithin(a.fraction(0), a.fraction(1))),
            approximation(
                    "farey_neighbors(x, bound)",
                    1,
                    "The closest fractions strictly below and above x whose denominators are at most a bound.",
                    "farey_neighbors(pi, 100)",
                    a -> neighbors(a)),
            Builtin.of(
                    "reconstruct(residue, modulus)",
                    Cost.GCD,
                    "The fraction with small terms that is congruent to a residue.",
                    "reconstruct(pow(3, -1, 1009) * 2, 1009)",
                    a -> NumberFunctions.present(
                            Approximations.reconstruct(a.integer(0), a.integer(1)),
                            "no fraction with terms small enough for this modulus has this residue")),
            approximation(
                    "round_to(x, step, mode='half_even')",
                    1,
                    "A multiple of a step. The mode is up, down, ceiling, floor, half_up, half_down, half_even"
                            + " or unnecessary.",
                    "round_to(2.3, 1/16)",
                    a -> roundTo(a)),
            approximation(
                    "bounded(x, max_denominator, policy='nearest')",
                    1,
                    "x with a bounded denominator. The policy is nearest, exact (an error if x does not fit), or"
                            + " a rounding mode for that fixed denominator.",
                    "bounded(pi, 100, 'floor')",
                    a -> bounds(a.integer(1), a.textOr(2, "nearest")).round(a.fraction(0))));

    private ApproximationFunctions() {}

    private static Sequence list(Stream<? extends Rational> values, Environment environment) {
        List<Object> items = new ArrayList<>();
        Iterator<? extends Rational> iterator = values.iterator();
        while (iterator.hasNext()) {
            Errors.stopIfInterrupted();
            environment.meter().checkItems(items.size() + 1L);
            Rational value = iterator.next();
            environment.meter().charge(2 * Steps.ITEM + Cost.LINEAR.of(value));
            items.add(environment.arithmetic().settle(value));
        }
        return Sequence.list(items);
    }

    private static Object fromTerms(List<Object> terms, Environment environment) {
        if (terms.isEmpty()) {
            throw ErrorKind.INDEX.error("a continued fraction needs at least one term");
        }
        List<Int> regular = new ArrayList<>();
        double log10 = 0;
        for (Object term : terms) {
            if (!(term instanceof Int whole && (regular.isEmpty() || whole.signum() > 0))) {
                return fromAnyTerms(terms, environment.arithmetic());
            }
            // The denominator is at least the product of the terms after the first.
            log10 += regular.isEmpty() ? 0 : Magnitudes.log10(whole);
            regular.add(whole);
        }
        environment.digits().checkLogarithm(log10);
        // No term adds more than its own length and one bit.
        environment.meter().charge(Steps.gcd(Sizes.wordsOfDigits(log10 + terms.size()) + Sizes.words(terms.get(0))));
        return ContinuedFraction.evaluate(regular);
    }

    /** Goes by the calculator's operators, so that a float term gives a float and each step meets the limit. */
    private static Object fromAnyTerms(List<Object> terms, Arithmetic arithmetic) {
        Object last = terms.get(terms.size() - 1);
        arithmetic.meter().charge(Cost.GCD, last);
        Object value = Values.asFraction(last);
        for (int i = terms.size() - 2; i >= 0; i--) {
            Errors.stopIfInterrupted();
            value = arithmetic.apply(Infix.ADD, terms.get(i), arithmetic.apply(Infix.DIVIDE, Fraction.ONE, value));
        }
        return value;
    }

    /** An exact value is given a float's leeway: halfway to each neighbour of the float that is nearest to it. */
    private static Fraction simplest(Object value) {
        if (value instanceof Float64 number) {
            return Approximations.simplest(number.doubleValue());
        }
        Fraction exact = Values.toFraction(value);
        if (exact.isInteger()) {
            return exact;
        }
        // The exponent is kept apart, since the value may be beyond the range of floats.
        RealMath.Scaled nearest = RealMath.frexp(exact);
        double mantissa = nearest.mantissa().doubleValue();
        Fraction unit = Fraction.of(2).pow((int) nearest.exponent());
        return Approximations.simplestBetween(
                exact.add(Fraction.from(Math.nextDown(mantissa)).multiply(unit)).divide(2),
                exact.add(Fraction.from(Math.nextUp(mantissa)).multiply(unit)).divide(2));
    }

    private static Sequence neighbors(Arguments arguments) {
        Approximations.Neighbors neighbors = Approximations.fareyNeighbors(arguments.fraction(0), arguments.integer(1));
        Arithmetic arithmetic = arguments.environment().arithmetic();
        return Sequence.pair(arithmetic.settle(neighbors.below()), arithmetic.settle(neighbors.above()));
    }

    /** The result has the step's type, unless the mode is one that leaves the value as it is. */
    private static Object roundTo(Arguments arguments) {
        RoundingMode mode = RoundingModes.named(arguments.textOr(2, "half_even"));
        Fraction multiple = arguments.fraction(0).roundToMultiple(Values.toRational(arguments.get(1)), mode);
        if (mode == RoundingMode.UNNECESSARY) {
            return arguments.get(0);
        }
        return arguments.get(1) instanceof Fraction ? multiple : multiple.numerator();
    }

    private static FractionContext bounds(Int denominator, String policy) {
        return switch (policy) {
            case "nearest" -> FractionContext.nearest(denominator);
            case "exact" -> FractionContext.exact(denominator);
            default -> FractionContext.fixed(denominator, RoundingModes.named(policy));
        };
    }

    /** Declares a function whose first arguments may be irrational, since numbers close to them give the same answer. */
    private static Builtin approximation(
            String signature, int reals, String summary, String example, Function<Arguments, Object> body) {
        Builtin function = Builtin.of(signature, Cost.GCD, summary, example, body);
        return function.withRealForm(a -> IrrationalApproximations.fromBothSides(function, a, reals));
    }
}
