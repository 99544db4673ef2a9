package org.numtower.benchmarks;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.numtower.Fraction;
import org.numtower.Rational;
import org.numtower.formula.Formula;
import picocli.CommandLine.Command;

/** Formulas that are compiled once and evaluated on orders of {@code BigDecimal}s, beside EvalEx. */
@Command(name = "formula", description = "Time compiled formulas beside EvalEx.")
final class FormulaCommand implements Callable<Integer> {
    private static final int ORDERS = 1024;
    private static final Fraction TOLERANCE = Fraction.parse("1e-40");

    private static final String RULE = "ROUND(IF(qty >= 10, price * qty * (1 - discount), price * qty) * 1.19, 2)";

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
        Table table = new Table("Formula", List.of("Numtower", "Peer", "Ratio"));
        for (List<String> texts : FORMULAS) {
            Formula ours = Formula.compile(texts.get(0));
            Expression theirs = new Expression(texts.get(1));
            for (Map<String, BigDecimal> order : orders) {
                Fraction exact = ((Rational) ours.evaluate(order)).toFraction();
                if (exact.subtract(Fraction.from(evaluate(theirs, order))).abs().compareTo(TOLERANCE) > 0) {
                    throw new IllegalStateException(ours + " has two answers for " + order);
                }
            }
            race(
                    table,
                    "`" + ours + "`",
                    inTurn(orders, ours::evaluate),
                    inTurn(orders, order -> evaluate(theirs, order)));
        }
        addRules(table, orders);
        Machine.publish(table, "EvalEx 3.5.0");
        return 0;
    }

    /** A line of an order. */
    public record Item(BigDecimal price, int qty) {}

    private static void addRules(Table table, List<Map<String, BigDecimal>> orders) {
        Formula rule = Formula.business(RULE);
        // EvalEx rounds a tie to the even side unless it is told otherwise.
        Expression theirs = new Expression(
                RULE,
                ExpressionConfiguration.builder()
                        .mathContext(new MathContext(68, RoundingMode.HALF_UP))
                        .build());
        List<Map<String, Double>> doubles = orders.stream()
                .<Map<String, Double>>map(order -> order.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().doubleValue())))
                .toList();
        for (int i = 0; i < ORDERS; i++) {
            requireSame(toCents(rule, orders.get(i)), evaluate(theirs, orders.get(i)));
            requireSame(toCents(rule, doubles.get(i)), evaluate(theirs, orders.get(i)));
        }
        race(
                table,
                "Business rule, on `BigDecimal`s",
                inTurn(orders, order -> toCents(rule, order)),
                inTurn(orders, order -> evaluate(theirs, order)));
        race(
                table,
                "Business rule, on doubles",
                inTurn(doubles, order -> toCents(rule, order)),
                inTurn(doubles, order -> evaluate(theirs, order)));
        List<Map<String, BigDecimal>> wide = orders.stream()
                .<Map<String, BigDecimal>>map(order -> Map.of(
                        "price",
                        Objects.requireNonNull(order.get("price")).add(new BigDecimal("1e-25")),
                        "qty",
                        order.get("qty"),
                        "discount",
                        order.get("discount")))
                .toList();
        race(
                table,
                "Business rule, on prices with 25 places",
                inTurn(wide, order -> toCents(rule, order)),
                inTurn(wide, order -> evaluate(theirs, order)));

        List<Item> items = orders.stream()
                .map(order -> new Item(
                        Objects.requireNonNull(order.get("price")),
                        Objects.requireNonNull(order.get("qty")).intValue()))
                .toList();
        List<Map<String, List<Item>>> carts = IntStream.range(0, ORDERS)
                .mapToObj(i -> Map.of("items", List.copyOf(items.subList(i % 900, i % 900 + 100))))
                .toList();
        Formula total = Formula.business("SUM(i.price * i.qty for i in items)");
        carts.forEach(cart -> requireSame(toCents(total, cart), loop(cart)));
        race(
                table,
                "`" + total + "`, beside a loop",
                inTurn(carts, cart -> toCents(total, cart)),
                inTurn(carts, FormulaCommand::loop));
    }

    private static BigDecimal toCents(Formula formula, Map<String, ?> values) {
        return formula.evaluateToDecimal(values, 2, RoundingMode.HALF_UP);
    }

    private static BigDecimal loop(Map<String, List<Item>> cart) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Item item : Objects.requireNonNull(cart.get("items"))) {
            sum = sum.add(item.price().multiply(BigDecimal.valueOf(item.qty())));
        }
        return sum;
    }

    private static void requireSame(BigDecimal ours, BigDecimal theirs) {
        if (ours.compareTo(theirs) != 0) {
            throw new IllegalStateException("two answers: " + ours + " and " + theirs);
        }
    }

    private static void race(Table table, String name, Supplier<?> ours, Supplier<?> theirs) {
        double[] times = Stopwatch.race(2, 2, List.of(ours, theirs));
        table.add(name, List.of(Figures.time(times[0]), Figures.time(times[1]), Figures.ratio(times[0] / times[1])));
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

    private static <T> Supplier<?> inTurn(List<T> orders, Function<T, ?> formula) {
        int[] turn = {0};
        return () -> formula.apply(orders.get(turn[0]++ & (ORDERS - 1)));
    }

    /** EvalEx keeps its tree, but also its values: this is its quickest use, which is for one thread only. */
    private static BigDecimal evaluate(Expression expression, Map<String, ?> order) {
        try {
            return expression.withValues(order).evaluate().getNumberValue();
        } catch (BaseException e) {
            throw new IllegalStateException(e);
        }
    }
}
