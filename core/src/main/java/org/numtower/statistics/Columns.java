package org.numtower.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.numtower.Decimal;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.UnsupportedOperandException;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** Brings data to its exact values, and checks that there is enough of it. */
final class Columns {
    private Columns() {}

    /** Reads the data once. */
    static List<Rational> exact(Iterable<? extends Numeric> data) {
        List<Rational> values = new ArrayList<>();
        for (Numeric value : data) {
            values.add(exact(value));
        }
        Metering.charge((double) Steps.ITEM * values.size());
        return values;
    }

    static List<Rational> exact(long[] data) {
        return Arrays.stream(data).<Rational>mapToObj(Int::of).toList();
    }

    /** For finite doubles. */
    static List<Rational> exact(double[] data) {
        return Arrays.stream(data).mapToObj(x -> exact(Float64.of(x))).toList();
    }

    static Rational exact(Numeric value) {
        if (value instanceof Rational rational) {
            return rational;
        } else if (value instanceof Float64 real) {
            return real.toFraction();
        } else if (value instanceof Decimal decimal) {
            return decimal.toFraction();
        } else if (value instanceof ExactReal real) {
            return real.exactFraction()
                    .orElseThrow(() -> new DomainException("the data holds a number not known to be rational"));
        }
        throw new UnsupportedOperandException(
                "cannot take statistics of a " + value.getClass().getSimpleName());
    }

    static boolean hasNaN(double[] data) {
        for (double value : data) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** Refuses fewer than the one or two values that a statistic needs. */
    static void require(long count, int least, String statistic) {
        if (count < least) {
            throw new DomainException(statistic + " needs at least " + (least == 1 ? "one value" : "two values"));
        }
    }

    static void requireSameLength(int first, int second) {
        if (first != second) {
            throw new DomainException("the two columns must have one length, but have " + first + " and " + second);
        }
    }
}
