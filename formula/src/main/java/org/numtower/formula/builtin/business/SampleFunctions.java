package org.numtower.formula.builtin.business;

import java.util.List;
import java.util.Map;
import org.numtower.Int;
import org.numtower.formula.builtin.statistics.StatisticsFunctions;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Sequence;

/** The statistics that need no prefix in the other modes, on a spreadsheet's kind of arguments. */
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

    private SampleFunctions() {}

    private static Builtin ofValues(String name, String summary) {
        return new RuleFunction(
                name + "(number, ...)",
                summary,
                name + "(1, 2, 4, 10)",
                a -> delegate(a, List.of(Sequence.list(a.numbers(0).toList())), Map.of()));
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
        Builtin namesake = StatisticsFunctions.BARE.stream()
                .filter(function -> function.name().equalsIgnoreCase(arguments.function()))
                .findFirst()
                .orElseThrow();
        return namesake.invoke(arguments.given().environment(), positional, keywords);
    }
}
