package org.numtower.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.Vectorization;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Steps of {@code t = t*a/b + a} in a decimal context, and then the text of t, beside {@code BigDecimal}. */
@Command(name = "decimals", description = "Time arithmetic in a decimal context beside BigDecimal.")
final class DecimalsCommand implements Callable<Integer> {
    /** Short operands are many, so that no branch can be learnt. */
    private static final int DIGITS_IN_ALL = 16_384;

    /** With one step the text takes most of the time, and with ten the arithmetic. */
    private static final List<Integer> STEPS = List.of(1, 10);

    @Parameters(description = "The precisions. Default: 16 34 1000 100000.")
    List<Integer> precisions = List.of(16, 34, 1000, 100_000);

    @Override
    public Integer call() throws IOException {
        Vectorization.warmUp();
        Table table = new Table("`t = t*a/b + a`, then printed", List.of("Numtower", "BigDecimal", "Ratio"));
        for (int digits : precisions) {
            List<Decimal> operands = operands(digits);
            for (int steps : STEPS) {
                IntFunction<String> ours = ours(operands, digits, steps);
                IntFunction<String> theirs = theirs(operands, digits, steps);
                if (!ours.apply(0).equals(theirs.apply(0))) {
                    throw new IllegalStateException("two answers at " + digits + " digits");
                }
                int pairs = operands.size() / 2;
                double[] times = Stopwatch.race(1.5, 1.5, List.of(inTurn(ours, pairs), inTurn(theirs, pairs)));
                table.add(
                        Figures.count(digits) + " digits, " + steps + (steps == 1 ? " step" : " steps"),
                        List.of(Figures.time(times[0]), Figures.time(times[1]), Figures.ratio(times[0] / times[1])));
            }
        }
        Machine.publish(table, "the JDK's BigDecimal");
        return 0;
    }

    /** Returns pairs of numbers from 1 to 10, with all the digits of the precision. */
    private static List<Decimal> operands(int digits) {
        Random random = new Random(digits);
        List<Decimal> operands = new ArrayList<>();
        for (int i = 0; i < 2 * Math.max(2, DIGITS_IN_ALL / digits); i++) {
            StringBuilder text =
                    new StringBuilder().append(random.nextInt(1, 10)).append('.');
            random.ints(digits - 1, 0, 10).forEach(text::append);
            operands.add(Decimal.parse(text.toString()));
        }
        return operands;
    }

    private static IntFunction<String> ours(List<Decimal> operands, int digits, int steps) {
        DecimalContext context = DecimalContext.of(digits);
        return pair -> {
            Decimal a = operands.get(2 * pair);
            Decimal b = operands.get(2 * pair + 1);
            Decimal t = operands.get((2 * pair + 3) % operands.size());
            for (int i = 0; i < steps; i++) {
                t = context.add(context.divide(context.multiply(t, a), b), a);
            }
            return t.toString();
        };
    }

    private static IntFunction<String> theirs(List<Decimal> decimals, int digits, int steps) {
        List<BigDecimal> operands = decimals.stream().map(Decimal::toBigDecimal).toList();
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        return pair -> {
            BigDecimal a = operands.get(2 * pair);
            BigDecimal b = operands.get(2 * pair + 1);
            BigDecimal t = operands.get((2 * pair + 3) % operands.size());
            for (int i = 0; i < steps; i++) {
                t = t.multiply(a, context).divide(b, context).add(a, context);
            }
            return t.toString();
        };
    }

    private static Supplier<?> inTurn(IntFunction<String> work, int pairs) {
        int[] turn = {0};
        return () -> {
            turn[0] = turn[0] + 1 < pairs ? turn[0] + 1 : 0;
            return work.apply(turn[0]);
        };
    }
}
