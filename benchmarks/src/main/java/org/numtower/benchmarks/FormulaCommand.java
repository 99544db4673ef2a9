package org.numtower.benchmarks;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.Expression;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.numtower.Fraction;
import org.numtower.Rational;
import org.numtower.formula.Formula;
import picocli.CommandLine.Command;

/** Formulas that are compiled once and evaluated on orders of {@code BigDecimal}s, beside EvalEx. */
@Command(name = "formula", description = "Time compiled formulas beside EvalEx.")
final class FormulaCommand implements Callable<Integer> {
    private static final int ORDERS = 1024;
    private static final Fraction TOLERANCE = Fraction.parse("1e-40");

    /** Each formula in our language and in EvalEx's. */
    private static final List<List<String>> FORMULAS = List.of(
            List.of("price * qty * (1 - discount) * 1.08 + 4.95", "price * qty * (1 - discount) * 1.08 + 4.95"),
            List.of("price / qty + discount / 12", "price / qty + discount / 12"),
            List.of(
                    "price * 0.9 if qty >= 10 and price > 50 else price",
                    "IF(qty >= 10 && price > 50, price * 0.9, price)"),
            List.of("round(max(price * qty * discount, 5), 2)", "ROUND(MAX(price * qty * discount, 5), 2)"),
            List.of("price * (1 + discount / 12)^qty", "price * (1 + discount / 12)^qty"));

    @Override
    public Integer call() throws IOException {
        List<Map<String, BigDecimal>> orders = orders();
        Table table = new Table("Formula", List.of("Numtower", "EvalEx", "Ratio"));
        for (List<String> texts : FORMULAS) {
            Formula ours = Formula.compile(texts.get(0));
            Expression theirs = new Expression(texts.get(1));
            for (Map<String, BigDecimal> order : orders) {
                Fraction exact = ((Rational) ours.evaluate(order)).toFraction();
                if (exact.subtract(Fraction.from(evaluate(theirs, order))).abs().compareTo(TOLERANCE) > 0) {
                    throw new IllegalStateException(ours + " has two answers for " + order);
                }
            }
            double[] times = Stopwatch.race(
                    2, 2, List.of(inTurn(orders, ours::evaluate), inTurn(orders, order -> evaluate(theirs, order))));
            table.add(
                    "`" + ours + "`",
                    List.of(Figures.time(times[0]), Figures.time(times[1]), Figures.ratio(times[0] / times[1])));
        }
        Machine.publish(table, "EvalEx 3.5.0");
        return 0;
    }

    private static List<Map<String, BigDecimal>> orders() {
        Random random = new Random(1);
        List<Map<String, BigDecimal>> orders = new ArrayList<>();
        for (int i = 0; i < ORDERS; i++) {
            orders.add(new HashMap<>(Map.of(
                    "price", BigDecimal.valueOf(random.nextInt(1, 100_000), 2),
                    "qty", BigDecimal.valueOf(random.nextInt(1, 50)),
                    "discount", BigDecimal.valueOf(random.nextInt(40), 2))));
        }
        return orders;
    }

    private static Supplier<?> inTurn(
            List<Map<String, BigDecimal>> orders, Function<Map<String, BigDecimal>, ?> formula) {
        int[] turn = {0};
        return () -> formula.apply(orders.get(turn[0]++ & (ORDERS - 1)));
    }

    /** EvalEx keeps its tree, but also its values: this is its quickest use, which is for one thread only. */
    private static BigDecimal evaluate(Expression expression, Map<String, BigDecimal> order) {
        try {
            return expression.withValues(order).evaluate().getNumberValue();
        } catch (BaseException e) {
            throw new IllegalStateException(e);
        }
    }
}
