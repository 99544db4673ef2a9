package org.numtower.formula.builtin.business;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.numtower.Int;
import org.numtower.formula.builtin.statistics.StatisticsFunctions;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Sequence;

/** The statistics of the other modes, on a spreadsheet's kind of arguments. */
public final class SampleFunctions {
    public static final List<Builtin> ALL = List.of(
            ofValues("MEDIAN", "The middle number, or the average of the two in the middle."),
            ofValues("MEDIAN_LOW", "The middle number, or the lower of the two in the middle."),
            ofValues("VARIANCE", "The variance of a sample."),
            ofValues("PVARIANCE", "The variance of a whole population."),
            ofValues("STDEV", "The standard deviation of a sample."),
            ofValues("PSTDEV", "The standard deviation of a whole population."),
            new RuleFunction(
                    "QUANTILES(list, [parts])",
                    "The points that cut a sample into so many equal parts, or into four.",
                    "QUANTILES([1, 2, 4, 10])",
                    a -> delegate(a, List.of(list(a, 0)), Map.of("n", Int.of(a.whole(1, "the parts", 4))))),
            ofPairs("COVARIANCE", "The covariance of two samples."),
            ofPairs("CORRELATION", "How closely two samples lie on a line, from -1 to 1."),
            ofPairs("LINEAR_REGRESSION", "The line that fits best, with the fields slope and intercept."));

    /** Those that have the module's name before their own. */
    public static final List<Builtin> PREFIXED = List.of(
            ofValues("STATISTICS.MEAN", "The same as AVERAGE."),
            new RuleFunction(
                    "STATISTICS.FMEAN(list, [weights])",
                    "The average, with a weight for each number or without.",
                    "STATISTICS.FMEAN([10, 20], [3, 1])",
                    SampleFunctions::weighted),
            ofValues(
                    "STATISTICS.GEOMETRIC_MEAN",
                    "The n-th root of the product of n numbers, as for an average rate of growth."),
            new RuleFunction(
                    "STATISTICS.HARMONIC_MEAN(list, [weights])",
                    "The reciprocal of the average of the reciprocals, as for an average speed.",
                    "STATISTICS.HARMONIC_MEAN([40, 60])",
                    SampleFunctions::weighted),
            ofValues("STATISTICS.MEDIAN_HIGH", "The middle number, or the higher of the two in the middle."),
            new RuleFunction(
                    "STATISTICS.MEDIAN_GROUPED(list, [width])",
                    "The median of numbers that each stand for a class of that width, or of 1.",
                    "STATISTICS.MEDIAN_GROUPED([1, 3, 3, 5, 7], 2)",
                    a -> delegate(a, List.of(list(a, 0), a.numberOr(1, 1)), Map.of())),
            ofAnyValues("STATISTICS.MODE", "The first of the values that come most often."),
            ofAnyValues("STATISTICS.MULTIMODE", "A list of all the values that come most often."));

    private SampleFunctions() {}

    private static Builtin ofValues(String name, String summary) {
        return new RuleFunction(
                name + "(number, ...)",
                summary,
                name + "(1, 2, 4, 10)",
                a -> delegate(a, List.of(Sequence.list(a.numbers(0).toList())), Map.of()));
    }

    private static Builtin ofAnyValues(String name, String summary) {
        return new RuleFunction(
                name + "(value, ...)",
                summary,
                name + "(1, 2, 2, 10)",
                a -> delegate(a, List.of(Sequence.list(a.values(0).toList())), Map.of()));
    }

    private static Object weighted(RuleArguments arguments) {
        Sequence data = list(arguments, 0);
        return delegate(
                arguments, arguments.given().has(1) ? List.of(data, list(arguments, 1)) : List.of(data), Map.of());
    }

    private static Builtin ofPairs(String name, String summary) {
        return new RuleFunction(
                name + "(x_list, y_list)",
                summary,
                name + "([1, 2, 3], [2, 4, 7])",
                a -> delegate(a, List.of(list(a, 0), list(a, 1)), Map.of()));
    }

    private static Sequence list(RuleArguments arguments, int index) {
        List<Object> numbers =
                arguments.arithmetic().items(arguments.given().get(index)).toList();
        numbers.forEach(arguments.arithmetic()::number);
        return Sequence.list(numbers);
    }

    /** Calls Python's function of the same name. */
    private static Object delegate(RuleArguments arguments, List<Object> positional, Map<String, Object> keywords) {
        Builtin namesake = Stream.concat(StatisticsFunctions.BARE.stream(), StatisticsFunctions.PREFIXED.stream())
                .filter(function -> function.name().equalsIgnoreCase(arguments.function()))
                .findFirst()
                .orElseThrow();
        return namesake.invoke(arguments.given().environment(), positional, keywords);
    }
}
