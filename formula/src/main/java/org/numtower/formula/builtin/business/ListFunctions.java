package org.numtower.formula.builtin.business;

import java.time.LocalDate;
import java.util.List;
import org.numtower.Int;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.WordRegister;

/** The functions of any number of values, each of which may be a list. */
public final class ListFunctions {
    public static final List<Builtin> ALL = List.of(
            new RuleFunction(
                    "SUM(number, ...)",
                    "The total, which is 0 for an empty list.",
                    "SUM(n * 2 for n in [1.5, 2])",
                    ListFunctions::sum),
            extreme(
                    "MIN",
                    Relation.LESS,
                    "The least of some numbers, or the earliest of some dates.",
                    "MIN(4.99, 3.5, 12)"),
            extreme(
                    "MAX",
                    Relation.GREATER,
                    "The greatest of some numbers, or the latest of some dates.",
                    "MAX([4.99, 3.5], 12)"),
            new RuleFunction(
                    "AVERAGE(number, ...)",
                    "The total divided by the count.",
                    "AVERAGE(1, 2, 6)",
                    ListFunctions::average),
            new RuleFunction(
                    "COUNT(value, ...)",
                    "How many values there are, of any kind.",
                    "COUNT(['a', 'b'])",
                    ListFunctions::count));

    private ListFunctions() {}

    private static Builtin extreme(String name, Relation beats, String summary, String example) {
        return new RuleFunction(name + "(value, ...)", summary, example, a -> best(a, beats))
                .withQuickForm(x -> WordRegister.extreme(x, beats == Relation.LESS ? -1 : 1));
    }

    private static Object best(RuleArguments arguments, Relation beats) {
        Items items = arguments.values(0);
        Object best = null;
        for (Object item = items.next(); item != null; item = items.next()) {
            Object value =
                    item instanceof LocalDate ? item : arguments.arithmetic().number(item);
            best = best == null || arguments.given().environment().comparisons().holds(beats, value, best)
                    ? value
                    : best;
        }
        if (best == null) {
            throw arguments.invalid("needs at least one value");
        }
        return best;
    }

    /** A short number needs no check, so those that a loop starts with are taken straight from it. */
    private static Object sum(RuleArguments arguments) {
        List<Object> values = arguments.given().withRest(0);
        WordRegister sum = new WordRegister(WordRegister.Intake.EXACT_NUMBERS);
        if (values.get(0) instanceof Items loop) {
            Object next = Totals.addShort(loop, sum).next();
            if (next == null && values.size() == 1) {
                return WordRegister.boxed(sum);
            }
            values.add(0, next == null ? Int.ZERO : next);
        }
        return Totals.sum(
                new Flattened(values, true, arguments.arithmetic()), WordRegister.boxed(sum), arguments.arithmetic());
    }

    private static Object average(RuleArguments arguments) {
        Items numbers = arguments.numbers(0);
        Object sum = Totals.sum(numbers, Int.ZERO, arguments.arithmetic());
        if (numbers.drawn() == 0) {
            throw arguments.invalid("needs at least one number");
        }
        return arguments.arithmetic().apply(Infix.DIVIDE, sum, Int.of(numbers.drawn()));
    }

    /** The items of a list are not looked at. A null or a record in a list's place is likely a list that is not there. */
    private static Int count(RuleArguments arguments) {
        long count = 0;
        for (Object value : arguments.given().withRest(0)) {
            if (value instanceof None || value instanceof Fields) {
                throw arguments.arithmetic().expected("a list or a value to count", value);
            } else if (value instanceof Items items) {
                while (items.nextUnboxed() != null) {
                    count++;
                }
            } else {
                count += value instanceof Sequence list ? list.size() : 1;
            }
        }
        return Int.of(count);
    }
}
