package org.numtower.formula.builtin;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.numtower.Approximations;
import org.numtower.ContinuedFraction;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.FractionContext;
import org.numtower.FractionReader;
import org.numtower.FractionStyle;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.ItemLimit;
import org.numtower.formula.value.Magnitudes;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;

/** The functions that Python lacks: approximation, rounding, roots, and fractions as people write them. */
enum ToolkitFunction implements Builtin {
    CONTINUED_FRACTION("continued_fraction(x)"),
    FROM_CONTINUED_FRACTION("from_continued_fraction(terms)"),
    CONVERGENTS("convergents(x)"),
    SIMPLEST("simplest(x)"),
    SIMPLEST_BETWEEN("simplest_between(low, high)"),
    SIMPLEST_WITHIN("simplest_within(x, tolerance)"),
    FAREY_NEIGHBORS("farey_neighbors(x, bound)"),
    RECONSTRUCT("reconstruct(residue, modulus)"),
    ROOT("root(x, n)"),
    ROUND_TO("round_to(x, step, mode='half_even')"),
    BOUNDED("bounded(x, max_denominator, policy='nearest')"),
    MIXED("mixed(x)"),
    UNICODE("unicode(x)"),
    REPEATING("repeating(x, max_digits=10000)"),
    READ("read(text, locale=None)"),
    XOR("xor(a, b, /)");

    private final String signature;

    ToolkitFunction(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        return switch (this) {
            case CONTINUED_FRACTION -> list(ContinuedFraction.terms(arguments.fraction(0)), arguments.environment());
            case FROM_CONTINUED_FRACTION -> fromTerms(arguments.items(0).toList(), arguments.environment());
            case CONVERGENTS -> list(ContinuedFraction.convergents(arguments.fraction(0)), arguments.environment());
            case SIMPLEST -> simplest(arguments.get(0));
            case SIMPLEST_BETWEEN -> Approximations.simplestBetween(arguments.fraction(0), arguments.fraction(1));
            case SIMPLEST_WITHIN -> Approximations.simplestWithin(arguments.fraction(0), arguments.fraction(1));
            case FAREY_NEIGHBORS -> neighbors(arguments);
            case RECONSTRUCT ->
                present(
                        Approximations.reconstruct(arguments.integer(0), arguments.integer(1)),
                        "no fraction with terms small enough for this modulus has this residue");
            case ROOT ->
                present(arguments.fraction(0).exactRoot(degree(arguments.integer(1))), "this root is not rational");
            case ROUND_TO -> roundTo(arguments);
            case BOUNDED ->
                bounds(arguments.integer(1), arguments.textOr(2, "nearest")).round(arguments.fraction(0));
            case MIXED -> FractionStyle.mixed().format(arguments.fraction(0));
            case UNICODE -> FractionStyle.unicode().format(arguments.fraction(0));
            case REPEATING -> repeatingStyle(arguments).format(arguments.fraction(0));
            case READ -> reader(arguments).parse(arguments.text(0));
            case XOR -> arguments.integer(0).xor(arguments.integer(1));
        };
    }

    private static Sequence list(Stream<? extends Rational> values, Environment environment) {
        List<Object> items = new ArrayList<>();
        Iterator<? extends Rational> iterator = values.iterator();
        while (iterator.hasNext()) {
            Errors.stopIfInterrupted();
            ItemLimit.check(items.size() + 1L);
            items.add(environment.arithmetic().settle(iterator.next()));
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
        return ContinuedFraction.evaluate(regular);
    }

    /** Goes by the calculator's operators, so that a float term gives a float and each step meets the limit. */
    private static Object fromAnyTerms(List<Object> terms, Arithmetic arithmetic) {
        Object value = Constructors.toFraction(terms.get(terms.size() - 1));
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
        double nearest = Values.toDouble(value);
        return Approximations.simplestBetween(
                exact.add(Fraction.from(Math.nextDown(nearest))).divide(2),
                exact.add(Fraction.from(Math.nextUp(nearest))).divide(2));
    }

    /** Only 0, 1 and -1 have a root of a degree past an {@code int}, and -1 only if it is odd: so the parity is kept. */
    private static int degree(Int n) {
        int saturated = Values.saturatedInt(n);
        return saturated == Integer.MAX_VALUE && !n.testBit(0) ? saturated - 1 : saturated;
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

    private static FractionStyle repeatingStyle(Arguments arguments) {
        if (!arguments.has(1)) {
            return FractionStyle.repeating();
        } else if (arguments.integer(1).signum() < 0) {
            throw ErrorKind.VALUE.error("max_digits cannot be negative");
        }
        return FractionStyle.repeating(ItemLimit.checked(Values.saturatedInt(arguments.integer(1))));
    }

    private static FractionReader reader(Arguments arguments) {
        if (!arguments.has(1)) {
            return FractionReader.lenient();
        }
        // Java gives an unknown language the root locale's separators, which would be a silent misreading.
        Locale locale = Locale.forLanguageTag(arguments.text(1).replace('_', '-'));
        Locale language = Locale.forLanguageTag(locale.getLanguage());
        if (locale.getLanguage().isEmpty()
                || !Arrays.asList(Locale.getAvailableLocales()).contains(language)) {
            throw ErrorKind.VALUE.error(
                    "unknown locale " + Quoting.excerpt(arguments.text(1)) + "; give a tag such as 'de' or 'en-US'");
        }
        return FractionReader.lenient(locale);
    }

    private static Fraction present(Optional<Fraction> answer, String reason) {
        if (answer.isEmpty()) {
            throw ErrorKind.VALUE.error(reason);
        }
        return answer.get();
    }
}
