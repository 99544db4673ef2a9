package org.numtower.fuzz;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.numtower.Decimal;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.Budget;
import org.numtower.formula.Formula;
import org.numtower.formula.FormulaException;
import org.numtower.formula.session.Help;
import org.numtower.formula.session.Settings;

/**
 * In each mode, a formula gives a value or a {@link FormulaException}. Nothing interrupts it: the budget alone must
 * keep it within the short time and the small heap that {@code fuzz/run} allows this target.
 */
public final class FormulaTarget {
    /** A fiftieth of the default, since instrumented code is about that much slower. */
    private static final Budget BUDGET = Budget.DEFAULT.withMaxSteps(Budget.DEFAULT.maxSteps() / 50);

    private static final List<Formula.Builder> BUILDERS = List.of(
            builder(), builder().pythonMode(), builder().digits(30), builder().businessMode());

    /** Heavy values with names of one letter, which a mutation finds easily. */
    private static final Map<String, ?> VALUES = Map.of(
            "a",
            new BigDecimal("19.99"),
            "n",
            1_000_000,
            "m",
            Int.of(7).pow(5000),
            "q",
            Fraction.of(Int.of(3).pow(2000), Int.of(5).pow(1500)),
            "d",
            Decimal.parse("7e90000"),
            "s",
            "12 €".repeat(500),
            "v",
            List.of(1, 0.5, Fraction.of(1, 3), List.of(true, "a")),
            "o",
            order(),
            "t",
            LocalDate.of(2024, 1, 31));

    private record Item(BigDecimal p, double q, Optional<String> k, int[] z) {}

    private FormulaTarget() {}

    /** Loads the classes before the clock starts, since instrumenting them takes longer than an input may. */
    public static void fuzzerInitialize() {
        for (String mode : List.of(Settings.EXACT, Settings.BUSINESS)) {
            new Help(mode).topics().forEach(topic -> run(topic.example()));
        }
    }

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        run(Checks.text(input));
    }

    private static void run(String text) {
        for (Formula.Builder builder : BUILDERS) {
            try {
                Formula formula = builder.compile(text);
                Checks.require(formula.check(formula.paths()).size() <= 20, "too many problems");
                formula.check(Item.class);
                Checks.require(formula.explain(VALUES).lines().count() < 1000, "explanation too long");
                formula.evaluateToObject(VALUES);
            } catch (FormulaException e) {
                Checks.require(e.column() >= 1 && e.column() <= text.length() + 1, "column outside the formula");
            }
        }
    }

    /** Bound data of each kind, with a null, a huge list and a map that holds itself. */
    private static Map<String, Object> order() {
        Map<String, Object> order = new HashMap<>();
        order.put("i", List.of(new Item(new BigDecimal("4.35"), 0.1, Optional.empty(), new int[] {1, 2})));
        order.put("n", null);
        order.put("h", Collections.nCopies(1_000_000, 2.5f));
        order.put("e", Map.of(RoundingMode.UP, Set.of("a"), RoundingMode.DOWN, new Object()));
        order.put("o", order);
        return order;
    }

    private static Formula.Builder builder() {
        return Formula.builder().budget(BUDGET).function("f", 1, arguments -> arguments);
    }
}
