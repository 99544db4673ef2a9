package org.numtower.formula.value;

import java.time.LocalDate;
import org.numtower.Numeric;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Relation;

/** Business mode's comparisons. Values of two kinds are neither equal nor unequal: comparing them is an error. */
final class BusinessComparisons extends Comparisons {
    private final BusinessArithmetic arithmetic;

    BusinessComparisons(BusinessArithmetic arithmetic) {
        super(arithmetic);
        this.arithmetic = arithmetic;
    }

    @Override
    public boolean holds(Relation relation, Object left, Object right) {
        if (relation == Relation.IN || relation == Relation.NOT_IN) {
            if (right instanceof String && !(left instanceof String)) {
                throw arithmetic.expected("a text to look for", left);
            } else if (right instanceof Fields fields) {
                arithmetic.checkKey(fields, left);
            } else if (!(right instanceof String || right instanceof Sequence)) {
                throw arithmetic.expected("a list, a text or a record to look in", right);
            }
        }
        return super.holds(relation, left, right);
    }

    @Override
    boolean areEqual(Object left, Object right) {
        if (!(left instanceof None || right instanceof None || isSameKind(left, right))) {
            throw incomparable(left, right);
        }
        return super.areEqual(left, right);
    }

    @Override
    boolean areOrdered(Relation relation, Object left, Object right) {
        if (!isSameKind(left, right)
                || !(left instanceof Numeric || left instanceof String || left instanceof LocalDate)) {
            throw incomparable(left, right);
        }
        return super.areOrdered(relation, left, right);
    }

    static boolean isSameKind(Object left, Object right) {
        return left instanceof Numeric ? right instanceof Numeric : Type.of(left) == Type.of(right);
    }

    private static CalculatorException incomparable(Object left, Object right) {
        boolean isDateAsText = left instanceof LocalDate
                ? right instanceof String
                : left instanceof String && right instanceof LocalDate;
        return ErrorKind.TYPE.error(
                "cannot compare " + BusinessArithmetic.describe(left) + " with " + BusinessArithmetic.describe(right)
                        + None.cause(left) + None.cause(right) + (isDateAsText ? "; DATE(text) reads a date" : ""));
    }
}
