package org.numtower.formula.builtin.statistics;

import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;
import org.numtower.statistics.LinearRegression;
import org.numtower.statistics.Statistics;

/** The statistics of a call's first two arguments, which are columns of one length. Python's are always floats. */
final class PairedSamples {
    private final Environment environment;
    private final Arithmetic arithmetic;
    private final Sample x;
    private final Sample y;

    PairedSamples(Arguments arguments) {
        environment = arguments.environment();
        arithmetic = arguments.arithmetic();
        if (!arithmetic.mergesRationals()) {
            // Python takes no iterator here.
            Values.length(arguments.get(0));
            Values.length(arguments.get(1));
        }
        x = Sample.of(arguments, 0);
        y = Sample.of(arguments, 1);
        if (x.size() != y.size()) {
            throw ErrorKind.VALUE.error(
                    "the two columns must have one length, but have " + x.size() + " and " + y.size());
        } else if (x.size() < 2) {
            throw ErrorKind.VALUE.error("the two columns need at least two values each");
        }
    }

    Object covariance() {
        ResultType type = type();
        if (Sample.needDoubles(x, y)) {
            return Float64.of(Statistics.covariance(x.doubles(), y.doubles()));
        }
        return isIrrational()
                ? reals(x).scatter(reals(y)).divide(x.size() - 1)
                : type.convert(Statistics.covariance(x.values(), y.values()), arithmetic);
    }

    Object correlation(String method) {
        if (method.equals("ranked")) {
            return rankCorrelation();
        } else if (!method.equals("linear")) {
            throw ErrorKind.VALUE.error("the method is 'linear' or 'ranked', not " + Quoting.excerpt(method));
        }
        ResultType type = type();
        if (Sample.needDoubles(x, y)) {
            return Float64.of(Statistics.correlation(x.doubles(), y.doubles()));
        } else if (isIrrational()) {
            IrrationalStatistics xs = reals(x);
            IrrationalStatistics ys = reals(y);
            ExactReal spread = xs.scatter(xs).multiply(ys.scatter(ys)).sqrt();
            return IrrationalStatistics.divide(
                    xs.scatter(ys), spread, "there is no correlation with a column that is constant");
        }
        return type.convert(Statistics.correlation(x.values(), y.values()), arithmetic);
    }

    private Object rankCorrelation() {
        arithmetic.meter().charge(Steps.ITEM * Steps.log2(x.size()) * x.size());
        return Sample.needDoubles(x, y)
                ? Float64.of(Statistics.rankCorrelation(x.doubles(), y.doubles()))
                : ResultType.FRACTION.convert(
                        Statistics.rankCorrelation(
                                x.ordinals(environment).values(),
                                y.ordinals(environment).values()),
                        arithmetic);
    }

    /** Returns the slope and the intercept. */
    Sequence regression(boolean isProportional) {
        ResultType type = type();
        if (Sample.needDoubles(x, y)) {
            LinearRegression<Double> line = isProportional
                    ? new LinearRegression<>(Statistics.proportionalSlope(x.doubles(), y.doubles()), 0.0)
                    : Statistics.linearRegression(x.doubles(), y.doubles());
            return Sequence.pair(Float64.of(line.slope()), Float64.of(line.intercept()));
        } else if (isIrrational()) {
            return irrationalRegression(reals(x), reals(y), isProportional);
        }
        LinearRegression<Fraction> line = isProportional
                ? new LinearRegression<>(Statistics.proportionalSlope(x.values(), y.values()), Fraction.ZERO)
                : Statistics.linearRegression(x.values(), y.values());
        return Sequence.pair(type.convert(line.slope(), arithmetic), type.convert(line.intercept(), arithmetic));
    }

    private static Sequence irrationalRegression(
            IrrationalStatistics xs, IrrationalStatistics ys, boolean isProportional) {
        String constant = "there is no regression on an x that is constant";
        if (isProportional) {
            return Sequence.pair(IrrationalStatistics.divide(xs.dot(ys), xs.dot(xs), constant), Int.ZERO);
        }
        ExactReal slope = IrrationalStatistics.divide(xs.scatter(ys), xs.scatter(xs), constant);
        return Sequence.pair(slope, ys.mean().subtract(slope.multiply(xs.mean())));
    }

    private ResultType type() {
        ResultType type = x.type().with(y.type());
        if (arithmetic.mergesRationals()) {
            return type;
        }
        Sample.refuseDecimalsInPython(x, y);
        return arithmetic.digitsMode().isOn() ? type.with(ResultType.FRACTION) : ResultType.FLOAT;
    }

    private boolean isIrrational() {
        return x.isIrrational() || y.isIrrational();
    }

    private IrrationalStatistics reals(Sample sample) {
        return IrrationalStatistics.of(sample, arithmetic.meter());
    }
}
