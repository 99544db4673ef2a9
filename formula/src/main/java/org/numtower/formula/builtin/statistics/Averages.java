package org.numtower.formula.builtin.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Meter;
import org.numtower.real.ExactReal;
import org.numtower.statistics.Statistics;

/** The means and the variances of one column. */
final class Averages {
    /** The measures of spread. Those of a sample divide by one less than the count. */
    enum Spread {
        VARIANCE,
        PVARIANCE,
        STDEV,
        PSTDEV
    }

    private Averages() {}

    static Object mean(Arguments arguments) {
        Sample data = Sample.of(arguments, 0);
        ResultType type = data.type();
        if (!data.nonFinite().isEmpty()) {
            return sumOfNonFinite(data, arguments.arithmetic());
        } else if (data.isIrrational()) {
            return IrrationalStatistics.of(data, arguments.meter()).mean();
        }
        // Python's sum has no negative zero.
        return data.needsDoubles()
                ? Float64.of(Statistics.mean(data.doubles()) + 0.0)
                : type.convert(Statistics.mean(data.values()), arguments.arithmetic());
    }

    static Object floatMean(Arguments arguments) {
        Sample data = Sample.of(arguments, 0);
        Sample weights = weights(arguments, data);
        if (arguments.has(1)) {
            Sample.refuseDecimalsInPython(data, weights);
        }
        if (Sample.needDoubles(data, weights)) {
            return Float64.of(Statistics.mean(data.doubles(), weights.doubles()));
        } else if (data.isIrrational() || weights.isIrrational()) {
            Meter meter = arguments.meter();
            return IrrationalStatistics.of(data, meter).mean(IrrationalStatistics.of(weights, meter));
        }
        // As with fsum, digits mode has no need to round.
        Fraction mean = Statistics.mean(data.values(), weights.values());
        boolean staysExact = arguments.arithmetic().digitsMode().isOn() && data.isExact() && weights.isExact();
        return staysExact ? mean : Float64.from(mean);
    }

    static Object geometricMean(Arguments arguments) {
        Sample data = Sample.of(arguments, 0);
        if (data.needsDoubles()) {
            return Float64.of(Statistics.geometricMean(data.doubles()));
        } else if (data.isIrrational()) {
            data.values().forEach(value -> requireNotNegative(value, "geometric"));
            return IrrationalStatistics.of(data, arguments.meter()).geometricMean();
        }
        ResultType type = data.isExact() ? ResultType.FRACTION : ResultType.FLOAT;
        return type.convert(Statistics.geometricMean(data.values()), arguments.arithmetic());
    }

    static Object harmonicMean(Arguments arguments) {
        Arithmetic arithmetic = arguments.arithmetic();
        Sample data = Sample.of(arguments, 0);
        Sample weights = weights(arguments, data);
        weights.values().forEach(weight -> requireNotNegative(weight, "harmonic"));
        if (data.size() == 1 && !arguments.has(1)) {
            return requireNotNegative(data.values().get(0), "harmonic");
        }
        // Python stops at the first zero, and gives the result the type of the quotients of weights by values.
        for (int i = 0; i < data.size(); i++) {
            if (requireNotNegative(data.values().get(i), "harmonic").isZero()
                    && !weights.values().get(i).isZero()) {
                return Int.ZERO;
            }
        }
        ResultType type = typeOfQuotients(weights, data, arithmetic);
        if (Sample.needDoubles(data, weights)) {
            return Float64.of(Statistics.harmonicMean(data.doubles(), weights.doubles()));
        } else if (data.isIrrational() || weights.isIrrational()) {
            Meter meter = arguments.meter();
            return IrrationalStatistics.of(data, meter).harmonicMean(IrrationalStatistics.of(weights, meter));
        }
        Fraction mean = type == ResultType.DECIMAL && !arithmetic.mergesRationals()
                ? harmonicMeanInContext(data, weights, arithmetic)
                : Statistics.harmonicMean(data.values(), weights.values());
        return type.convert(mean, arithmetic);
    }

    private static ResultType typeOfQuotients(Sample weights, Sample data, Arithmetic arithmetic) {
        ResultType ofIntegers = arithmetic.mergesRationals() ? ResultType.INT : ResultType.FLOAT;
        ResultType type = ResultType.INT;
        for (int i = 0; i < data.size(); i++) {
            Numeric weight = weights.values().get(i);
            if (!weight.isZero()) {
                ResultType quotient =
                        ResultType.of(weight).with(ResultType.of(data.values().get(i)));
                type = type.with(quotient == ResultType.INT ? ofIntegers : quotient);
            }
        }
        return type;
    }

    /** Python's decimals round each quotient to the context's precision. */
    private static Fraction harmonicMeanInContext(Sample data, Sample weights, Arithmetic arithmetic) {
        List<Object> quotients = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            Numeric weight = weights.values().get(i);
            quotients.add(
                    weight.isZero()
                            ? Int.ZERO
                            : arithmetic.apply(
                                    Infix.DIVIDE, weight, data.values().get(i)));
        }
        return Statistics.mean(weights.values()).divide(Statistics.mean(new Sample(quotients, arithmetic).values()));
    }

    static Object spread(Arguments arguments, Spread kind) {
        boolean isSample = kind == Spread.VARIANCE || kind == Spread.STDEV;
        boolean isRoot = kind == Spread.STDEV || kind == Spread.PSTDEV;
        Arithmetic arithmetic = arguments.arithmetic();
        boolean hasCentre = arguments.has(1);
        Sample data = hasCentre ? squaredDeviations(arguments) : Sample.of(arguments, 0);
        ResultType type = data.type();
        int divisor = data.size() - (isSample ? 1 : 0);
        if (divisor < 1) {
            throw ErrorKind.VALUE.error(
                    isSample
                            ? "the variance of a sample needs at least two values"
                            : "a variance needs at least one value");
        } else if (!data.nonFinite().isEmpty()) {
            if (isRoot) {
                throw ErrorKind.VALUE.error("data with an infinity or a NaN has no standard deviation");
            }
            // Python gives the sum of those values, even if that is negative.
            Object sum = sumOfNonFinite(data, arithmetic);
            return arithmetic.mergesRationals() ? arithmetic.apply(Infix.SUBTRACT, sum, sum) : sum;
        } else if (data.isIrrational()) {
            IrrationalStatistics reals = IrrationalStatistics.of(data, arguments.meter());
            ExactReal variance = (hasCentre ? reals.dot(reals.ones()) : reals.scatter(reals)).divide(divisor);
            return isRoot ? variance.sqrt() : variance;
        } else if (data.isFloats() && !hasCentre) {
            return spreadOfFloats(data.doubles(), kind);
        }
        Fraction meanSquare = hasCentre ? Statistics.mean(data.values()) : Statistics.pvariance(data.values());
        Fraction variance = meanSquare.multiply(Fraction.of(data.size(), divisor));
        return isRoot ? type.root(variance, arithmetic) : type.convert(variance, arithmetic);
    }

    private static Float64 spreadOfFloats(double[] data, Spread kind) {
        double spread = switch (kind) {
            case VARIANCE -> Statistics.variance(data);
            case PVARIANCE -> Statistics.pvariance(data);
            case STDEV -> Statistics.stdev(data);
            case PSTDEV -> Statistics.pstdev(data);
        };
        if (Double.isInfinite(spread)) {
            throw ErrorKind.OVERFLOW.error("the result is too large for a float");
        }
        return Float64.of(spread);
    }

    private static Sample squaredDeviations(Arguments arguments) {
        Arithmetic arithmetic = arguments.arithmetic();
        List<Object> items = arguments.items(0).toList();
        items.replaceAll(item -> {
            Object deviation = arithmetic.apply(Infix.SUBTRACT, item, arguments.get(1));
            return arithmetic.apply(Infix.MULTIPLY, deviation, deviation);
        });
        return new Sample(items, arithmetic);
    }

    /** Returns the second argument, or else equal weights that leave the data's type as it is. */
    private static Sample weights(Arguments arguments, Sample data) {
        Object one = data.isFloats() ? Float64.of(1) : Int.ONE;
        Sample weights = arguments.has(1)
                ? Sample.of(arguments, 1)
                : new Sample(Collections.nCopies(data.size(), one), arguments.arithmetic());
        if (weights.size() != data.size()) {
            throw ErrorKind.VALUE.error("there are " + data.size() + " values, but " + weights.size() + " weights");
        } else if (data.size() == 0) {
            throw ErrorKind.VALUE.error("a mean needs at least one value");
        }
        return weights;
    }

    private static Object sumOfNonFinite(Sample data, Arithmetic arithmetic) {
        Object sum = Int.ZERO;
        for (Numeric value : data.nonFinite()) {
            sum = arithmetic.apply(Infix.ADD, sum, value);
        }
        return sum;
    }

    private static Numeric requireNotNegative(Numeric value, String kind) {
        if (value.isLessThan(0)) {
            throw ErrorKind.VALUE.error("a " + kind + " mean takes no negative value");
        }
        return value;
    }
}
