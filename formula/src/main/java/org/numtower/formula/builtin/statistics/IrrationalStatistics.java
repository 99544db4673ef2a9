package org.numtower.formula.builtin.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.numtower.Decimal;
import org.numtower.Numeric;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Meter;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** The textbook formulas on a column of exact reals, for data such as {@code [pi, sqrt(2)]} that has no fractions. */
record IrrationalStatistics(List<ExactReal> values) {
    /** For the few recipes that each value comes into. */
    private static final int ITEM_STEPS = 4 * Steps.CALL;

    static IrrationalStatistics of(Sample sample, Meter meter) {
        meter.charge((double) ITEM_STEPS * sample.size());
        List<ExactReal> values = new ArrayList<>();
        for (Numeric value : sample.values()) {
            if (value instanceof Decimal) {
                throw Errors.expected("an exact number beside an irrational", value);
            }
            values.add(DigitsMode.toExactReal(value));
        }
        return new IrrationalStatistics(values);
    }

    IrrationalStatistics ones() {
        return new IrrationalStatistics(Collections.nCopies(values.size(), ExactReal.ONE));
    }

    ExactReal mean() {
        return sum(values).divide(values.size());
    }

    ExactReal mean(IrrationalStatistics weights) {
        return divide(dot(weights), sum(weights.values), "the weights of a mean must not add up to zero");
    }

    ExactReal geometricMean() {
        return hasZero() ? ExactReal.ZERO : map(ExactReal::log).mean().exp();
    }

    ExactReal harmonicMean(IrrationalStatistics weights) {
        return ExactReal.ONE.divide(
                map(x -> x.isZero() ? x : ExactReal.ONE.divide(x)).mean(weights));
    }

    /** Returns the sum of the products of two columns' deviations from their means. */
    ExactReal scatter(IrrationalStatistics other) {
        ExactReal mean = mean();
        return map(x -> x.subtract(mean)).dot(other);
    }

    ExactReal dot(IrrationalStatistics other) {
        List<ExactReal> products = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            products.add(values.get(i).multiply(other.values.get(i)));
        }
        return sum(products);
    }

    static ExactReal divide(ExactReal dividend, ExactReal divisor, String ifZero) {
        if (divisor.isZero()) {
            throw ErrorKind.VALUE.error(ifZero);
        }
        return dividend.divide(divisor);
    }

    private boolean hasZero() {
        return values.stream().anyMatch(ExactReal::isZero);
    }

    private IrrationalStatistics map(UnaryOperator<ExactReal> function) {
        return new IrrationalStatistics(values.stream().map(function).toList());
    }

    /** Halving keeps the recipe shallow. */
    private static ExactReal sum(List<ExactReal> terms) {
        int half = terms.size() / 2;
        return half == 0 ? terms.get(0) : sum(terms.subList(0, half)).add(sum(terms.subList(half, terms.size())));
    }
}
