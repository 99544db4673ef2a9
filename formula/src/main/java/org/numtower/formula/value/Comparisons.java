package org.numtower.formula.value;

import java.time.LocalDate;
import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Relation;
import org.numtower.kernel.work.Steps;

/** Python's comparisons and membership tests. */
public class Comparisons {
    /** The frames for each list or record that lies in another. */
    private static final int FRAMES = Nesting.LEVEL;

    private final Meter meter;
    private final Decimals decimals;

    Comparisons(Arithmetic arithmetic) {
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

    /** Tells whether an order or an equality holds between two values, given the sign of the first less the second. */
    public static boolean holds(Relation relation, int sign) {
        return switch (relation) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
            case EQUAL -> sign == 0;
            default -> sign != 0;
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

    boolean areEqual(Object left, Object right) {
        if (Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b) {
            return compareNumbers(Relation.EQUAL, a, b);
        }
        chargeForBoth(left, right);
        if (Values.unnamed(left) instanceof Sequence a && Values.unnamed(right) instanceof Sequence b) {
            return a.isList() == b.isList() && a.size() == b.size() && firstDifference(a, b) == a.size();
        } else if (left instanceof Range a && right instanceof Range b) {
            return a.hasSameItems(b);
        }
        return (left instanceof Fields a && right instanceof Fields b) ? haveSameFields(a, b) : left.equals(right);
    }

    private boolean haveSameFields(Fields left, Fields right) {
        Sequence keys = left.contents();
        boolean areSame = keys.size() == right.contents().size();
        meter.nesting().enter(FRAMES);
        for (int i = 0; areSame && i < keys.size(); i++) {
            meter.charge(Steps.CALL);
            Object key = keys.get(i);
            areSame = right.read(key) != Fields.ABSENT && matches(left.item(key), right.item(key));
        }
        meter.nesting().leave(FRAMES);
        return areSame;
    }

    /** Python promises nothing about which equal integers or strings are one object. Here they all are. */
    private boolean areSame(Object left, Object right) {
        chargeForBoth(left, right);
        boolean isShared =
                left instanceof Int || left instanceof String || left instanceof Boolean || left instanceof None;
        return isShared ? left.getClass() == right.getClass() && left.equals(right) : left == right;
    }

    boolean areOrdered(Relation relation, Object left, Object right) {
        if (Values.widened(left) instanceof Numeric a && Values.widened(right) instanceof Numeric b) {
            if (!(a instanceof Complex128 || b instanceof Complex128)) {
                return compareNumbers(relation, a, b);
            }
        } else if (left instanceof String a && right instanceof String b) {
            chargeForBoth(a, b);
            return holds(relation, Strings.compare(a, b));
        } else if (left instanceof LocalDate a && right instanceof LocalDate b) {
            return holds(relation, a.compareTo(b));
        } else if (left instanceof Sequence a && right instanceof Sequence b && a.isList() == b.isList()) {
            int index = firstDifference(a, b);
            meter.nesting().enter(1);
            boolean holds = index < Math.min(a.size(), b.size())
                    ? areOrdered(relation, a.get(index), b.get(index))
                    : holds(relation, a.size() - b.size());
            meter.nesting().leave(1);
            return holds;
        }
        throw Arithmetic.unsupported(relation.symbol(), left, right);
    }

    /** Returns the first index at which two sequences differ, or the size of the shorter. */
    private int firstDifference(Sequence left, Sequence right) {
        int common = Math.min(left.size(), right.size());
        int index = 0;
        meter.nesting().enter(FRAMES);
        while (index < common && matches(left.get(index), right.get(index))) {
            Errors.stopIfInterrupted();
            index++;
        }
        meter.nesting().leave(FRAMES);
        return index;
    }

    private boolean contains(Object container, Object wanted) {
        chargeForBoth(container, wanted);
        if (container instanceof String text) {
            return new Substring(Values.toText(wanted)).indexIn(text, 0) >= 0;
        } else if (container instanceof Fields fields) {
            return fields.read(DigitsMode.simplified(wanted)) != Fields.ABSENT;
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
