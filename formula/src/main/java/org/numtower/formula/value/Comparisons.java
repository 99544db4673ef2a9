package org.numtower.formula.value;

import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Relation;

/** Python's comparisons and membership tests. */
public final class Comparisons {
    private Comparisons() {}

    public static boolean holds(Relation relation, Object left, Object right) {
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
    public static boolean matches(Object left, Object right) {
        return left == right || areEqual(left, right);
    }

    private static boolean areEqual(Object left, Object right) {
        if (Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b) {
            return a.isEqualTo(b);
        } else if (left instanceof Sequence a && right instanceof Sequence b) {
            return a.isList() == b.isList() && a.size() == b.size() && firstDifference(a, b) == a.size();
        } else if (left instanceof Range a && right instanceof Range b) {
            return a.hasSameItems(b);
        }
        return left.equals(right);
    }

    /** Python promises nothing about which equal integers or strings are one object. Here they all are. */
    private static boolean areSame(Object left, Object right) {
        boolean isShared = left instanceof Int || left instanceof String || left instanceof Boolean;
        return isShared ? left.getClass() == right.getClass() && left.equals(right) : left == right;
    }

    private static boolean areOrdered(Relation relation, Object left, Object right) {
        if (Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b) {
            if (!(a instanceof Complex128 || b instanceof Complex128)) {
                return areOrderedNumbers(relation, a, b);
            }
        } else if (left instanceof String a && right instanceof String b) {
            return areOrderedNumbers(relation, Int.of(Strings.compare(a, b)), Int.ZERO);
        } else if (left instanceof Sequence a && right instanceof Sequence b && a.isList() == b.isList()) {
            int index = firstDifference(a, b);
            return index < Math.min(a.size(), b.size())
                    ? areOrdered(relation, a.get(index), b.get(index))
                    : areOrderedNumbers(relation, Int.of(a.size()), Int.of(b.size()));
        }
        throw Arithmetic.unsupported(relation.symbol(), left, right);
    }

    private static boolean areOrderedNumbers(Relation relation, Numeric left, Numeric right) {
        return switch (relation) {
            case LESS -> left.isLessThan(right);
            case AT_MOST -> left.isAtMost(right);
            case GREATER -> left.isGreaterThan(right);
            default -> left.isAtLeast(right);
        };
    }

    /** Returns the first index at which two sequences differ, or the size of the shorter. */
    private static int firstDifference(Sequence left, Sequence right) {
        int common = Math.min(left.size(), right.size());
        int index = 0;
        while (index < common && matches(left.get(index), right.get(index))) {
            Errors.stopIfInterrupted();
            index++;
        }
        return index;
    }

    private static boolean contains(Object container, Object wanted) {
        if (container instanceof String text) {
            return new Substring(Values.toText(wanted)).indexIn(text, 0) >= 0;
        } else if (container instanceof Range range) {
            return rangeContains(range, Values.widened(wanted));
        }
        Items items = Items.of(container);
        Object item = items.next();
        while (item != null && !matches(item, wanted)) {
            item = items.next();
        }
        return item != null;
    }

    private static boolean rangeContains(Range range, Object wanted) {
        if (!(wanted instanceof Numeric number)) {
            return false;
        }
        Numeric real = number instanceof Complex complex ? complex.real() : number;
        // The bounds come first, so that 1e999999999 as a Decimal is never expanded.
        boolean isWithin = !(real instanceof Float64 value && !value.isFinite())
                && real.isAtLeast(range.start()) != real.isAtLeast(range.stop());
        if (!isWithin) {
            return number.isEqualTo(range.start()) && !range.size().isZero();
        }
        Int whole = Roundings.trunc(real);
        return number.isEqualTo(whole) && range.contains(whole);
    }
}
