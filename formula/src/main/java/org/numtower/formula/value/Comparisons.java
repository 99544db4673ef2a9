package org.numtower.formula.value;

import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Relation;
import org.numtower.kernel.work.Steps;

/** Python's comparisons and membership tests. */
public final class Comparisons {
    private final Meter meter;
    private final Decimals decimals;

    public Comparisons(Arithmetic arithmetic) {
        this.meter = arithmetic.meter();
        this.decimals = arithmetic.decimals();
    }

    public boolean holds(Relation relation, Object left, Object right) {
        meter.charge(Steps.ITEM);
        return switch (relation) {
            case EQUAL -> areEqual(left, right);
            case NOT_EQUAL -> !areEqual(left, right);
            case IN -> contains(right, left);
            case NOT_IN -> !contains(right, left);
            case IS -> areSame(left, right);
            case IS_NOT -> !areSame(left, right);
            case LESS, AT_MOST, GREATER, AT_LEAST -> areOrdered(relation, left, right);
        };
    }

    /** Equality as a container sees it: a value matches itself, even a NaN. */
    public boolean matches(Object left, Object right) {
        meter.charge(Steps.WORD);
        return left == right || areEqual(left, right);
    }

    /** Tells whether an order or an equality holds, as the library has it. */
    static boolean holdsForNumbers(Relation relation, Numeric left, Numeric right) {
        return switch (relation) {
            case LESS -> left.isLessThan(right);
            case AT_MOST -> left.isAtMost(right);
            case GREATER -> left.isGreaterThan(right);
            case AT_LEAST -> left.isAtLeast(right);
            default -> left.isEqualTo(right);
        };
    }

    private boolean compareNumbers(Relation relation, Numeric left, Numeric right) {
        if (Arithmetic.hasDecimal(left, right)) {
            return decimals.holds(relation, left, right);
        } else if (meter.isCounting()) {
            meter.charge(Cost.ofMixed(left, right));
        }
        return holdsForNumbers(relation, left, right);
    }

    private boolean areEqual(Object left, Object right) {
        if (Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b) {
            return compareNumbers(Relation.EQUAL, a, b);
        }
        chargeForBoth(left, right);
        if (Values.unnamed(left) instanceof Sequence a && Values.unnamed(right) instanceof Sequence b) {
            return a.isList() == b.isList() && a.size() == b.size() && firstDifference(a, b) == a.size();
        } else if (left instanceof Range a && right instanceof Range b) {
            return a.hasSameItems(b);
        }
        return left.equals(right);
    }

    /** Python promises nothing about which equal integers or strings are one object. Here they all are. */
    private boolean areSame(Object left, Object right) {
        chargeForBoth(left, right);
        boolean isShared = left instanceof Int || left instanceof String || left instanceof Boolean;
        return isShared ? left.getClass() == right.getClass() && left.equals(right) : left == right;
    }

    private boolean areOrdered(Relation relation, Object left, Object right) {
        if (Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b) {
            if (!(a instanceof Complex128 || b instanceof Complex128)) {
                return compareNumbers(relation, a, b);
            }
        } else if (left instanceof String a && right instanceof String b) {
            chargeForBoth(a, b);
            return holdsForNumbers(relation, Int.of(Strings.compare(a, b)), Int.ZERO);
        } else if (left instanceof Sequence a && right instanceof Sequence b && a.isList() == b.isList()) {
            int index = firstDifference(a, b);
            return index < Math.min(a.size(), b.size())
                    ? areOrdered(relation, a.get(index), b.get(index))
                    : holdsForNumbers(relation, Int.of(a.size()), Int.of(b.size()));
        }
        throw Arithmetic.unsupported(relation.symbol(), left, right);
    }

    /** Returns the first index at which two sequences differ, or the size of the shorter. */
    private int firstDifference(Sequence left, Sequence right) {
        int common = Math.min(left.size(), right.size());
        int index = 0;
        while (index < common && matches(left.get(index), right.get(index))) {
            Errors.stopIfInterrupted();
            index++;
        }
        return index;
    }

    private boolean contains(Object container, Object wanted) {
        chargeForBoth(container, wanted);
        if (container instanceof String text) {
            return new Substring(Values.toText(wanted)).indexIn(text, 0) >= 0;
        } else if (container instanceof Range range) {
            return rangeContains(range, Values.widened(wanted));
        }
        Items items = Items.of(container, meter);
        Object item = items.next();
        while (item != null && !matches(item, wanted)) {
            item = items.next();
        }
        return item != null;
    }

    private boolean rangeContains(Range range, Object wanted) {
        if (!(wanted instanceof Numeric number) || (number instanceof Decimal decimal && decimal.isNaN())) {
            return false;
        }
        meter.charge(Steps.CALL + Cost.ofMixed(number, range.start()) + Cost.ofMixed(number, range.stop()));
        Numeric real = number instanceof Complex complex ? complex.real() : number;
        // The bounds come first, so that 1e999999999 as a Decimal is never expanded.
        boolean isWithin = !(real instanceof Float64 value && !value.isFinite())
                && real.isAtLeast(range.start()) != real.isAtLeast(range.stop());
        if (!isWithin) {
            return number.isEqualTo(range.start()) && !range.size().isZero();
        }
        meter.charge(Cost.DIVISION, real);
        Int whole = Roundings.trunc(real);
        return number.isEqualTo(whole) && range.contains(whole);
    }

    private void chargeForBoth(Object left, Object right) {
        meter.charge(Cost.LINEAR, left);
        meter.charge(Cost.LINEAR, right);
    }
}
