package org.numtower.formula.math;

import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Magnitudes;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WordRegister;

/**
 * {@code sum} and {@code math.prod}.
 *
 * <p>Exact terms may be combined in any order, so a run of them is streamed into the library's balanced trees. From the
 * first inexact term on, the order of rounding is CPython's.
 */
public final class Totals {
    private Totals() {}

    public static Object sum(Object iterable, Object start, Arithmetic arithmetic) {
        if (start instanceof String) {
            throw ErrorKind.TYPE.error("sum() does not join strings; use ''.join(strings)");
        }
        if (iterable instanceof Range range && start instanceof Rational) {
            return arithmetic.apply(Infix.ADD, start, sumOfRange(range, arithmetic.digits()));
        }
        Items items = Items.of(iterable, arithmetic.meter());
        WordRegister sum = new WordRegister(
                arithmetic.mergesRationals() ? WordRegister.Intake.EXACT_NUMBERS : WordRegister.Intake.NOTHING);
        boolean isShort = sum.load(start);
        ShortRun run = isShort ? addShort(items, sum) : new ShortRun(items.next(), false);
        Terms terms = new Terms(run.next(), items);
        Object total = isShort ? WordRegister.boxed(sum) : start;
        // CPython compensates only if it comes to the floats from its loop over machine words, or starts with them.
        total = run.hasFraction() ? total : sumWords(total, terms, arithmetic);
        if (total instanceof Float64 || total instanceof Complex128) {
            total = CompensatedSum.of(total, terms, arithmetic);
        } else if (Values.widened(total) instanceof Rational && terms.isAtRational()) {
            total = arithmetic.apply(Infix.ADD, total, terms.sumOfRationals());
        }
        return terms.fold(Infix.ADD, total, arithmetic);
    }

    /** The item that ended a run of short terms, or null at the end, and whether any sum on the way was not whole. */
    public record ShortRun(@Nullable Object next, boolean hasFraction) {}

    /** Adds items to a register for as long as they and their sum fit it. */
    public static ShortRun addShort(Items items, WordRegister sum) {
        WordRegister term = sum.copy();
        boolean hasFraction = !sum.isWhole();
        Object item = items.nextUnboxed();
        while (term.load(item) && sum.add(term)) {
            hasFraction = hasFraction || !sum.isWhole();
            item = items.nextUnboxed();
        }
        return new ShortRun(item == null ? null : WordRegister.boxed(item), hasFraction);
    }

    public static Object product(Object iterable, Object start, Arithmetic arithmetic) {
        if (iterable instanceof Range range && start instanceof Rational factor) {
            if (factor.isZero() || range.contains(Int.ZERO)) {
                return factor.multiply(Int.ZERO);
            }
            arithmetic.digits().checkLogarithm(Magnitudes.log10(factor) + leastLog10OfProduct(range));
        } else if (iterable instanceof Sequence sequence && start instanceof Rational factor) {
            new Terms(Items.of(sequence, arithmetic.meter())).checkProductOfRationals(factor, arithmetic.digits());
        }
        Terms factors = new Terms(Items.of(iterable, arithmetic.meter()));
        Object total = start;
        if (Values.widened(start) instanceof Rational factor && factors.isAtRational()) {
            total = factors.productOfRationals(factor, arithmetic);
        }
        return factors.fold(Infix.MULTIPLY, total, arithmetic);
    }

    private static Int sumOfRange(Range range, DigitLimit digits) {
        Fraction mean = Fraction.of(range.start().add(range.last()), Int.TWO);
        digits.checkOperation(Infix.MULTIPLY, mean, range.size());
        return mean.multiply(range.size()).numerator();
    }

    /** Adds terms while everything fits a word, and then the first that does not. */
    private static Object sumWords(Object start, Terms terms, Arithmetic arithmetic) {
        if (!isWord(start)) {
            return start;
        }
        Int total = (Int) start;
        while (terms.hasNext()) {
            Object term = Values.widened(terms.next());
            arithmetic.meter().charge(Cost.LINEAR, term);
            Object sum = term instanceof Int whole ? total.add(whole) : arithmetic.apply(Infix.ADD, total, term);
            if (!isWord(term) || !isWord(sum)) {
                return sum;
            }
            total = (Int) sum;
        }
        return total;
    }

    private static boolean isWord(Object value) {
        return value instanceof Int whole && whole.bitLength() < Long.SIZE;
    }

    /** The items of a range without zero are distinct, so on one side of zero they multiply to at least n!. */
    private static double leastLog10OfProduct(Range range) {
        Int size = range.size();
        if (size.isZero()) {
            return 0;
        } else if (range.start().signum() != range.last().signum()) {
            Int half = size.shiftRight(1);
            return Magnitudes.log10Permutations(half, half);
        }
        Int first = range.start().abs();
        Int last = range.last().abs();
        Int smallest = first.compareTo(last) < 0 ? first : last;
        return Magnitudes.log10Permutations(smallest.add(size).subtract(1), size);
    }
}
