package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Int;

/** A formula on short fractions takes a short cut, and one inside a list does not. The two must always agree. */
class ShortCutTest {
    private static final List<String> FORMS = List.of(
            "(@ + @)",
            "(@ - @)",
            "(@ * @)",
            "(@ / @)",
            "(@ * @ - @)",
            "(-@)",
            "abs(@)",
            "round(@)",
            "round(@, 2)",
            "round(@, @)",
            "min(@, @)",
            "max(@, @, @)",
            "(@ if @ < @ else @)",
            "(@ if @ >= @ and not @ else @)",
            "(@ if @ == @ or @ > @ else @)",
            "(@ <= @)",
            "(@ != @)",
            "(@ or @)",
            "(@ // @)",
            "(@ is @)");
    private static final List<String> LEAVES =
            List.of("a", "b", "c", "a", "b", "c", "0", "1", "2", "0.5", "1.08", "True");

    private final Random random = new Random(240);

    @Test
    void theShortCutGivesTheEvaluatorsAnswers() {
        for (int i = 0; i < 1500; i++) {
            String text = expression(1 + i % 3);
            Formula direct = Formula.compile(text);
            Formula wrapped = Formula.compile("[" + text + "][0]");
            for (int j = 0; j < 10; j++) {
                Map<String, ?> values = Map.of("a", value(), "b", value(), "c", value());
                assertEquals(
                        outcome(() -> wrapped.evaluateToObject(values)),
                        outcome(() -> direct.evaluateToObject(values)),
                        () -> text + values);
                assertEquals(
                        outcome(() -> wrapped.test(values)), outcome(() -> direct.test(values)), () -> text + values);
            }
        }
    }

    private String expression(int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        String text = FORMS.get(random.nextInt(FORMS.size()));
        while (text.contains("@")) {
            text = text.replaceFirst("@", expression(random.nextInt(depth)));
        }
        return text;
    }

    private Object value() {
        return switch (random.nextInt(6)) {
            case 0 -> random.nextInt(-3, 4);
            case 1 -> word();
            case 2 -> Int.of(word()).add(random.nextInt(-1, 2));
            case 3 -> Fraction.of(word(), word() | 1);
            case 4 -> BigDecimal.valueOf(word(), random.nextInt(-20, 21));
            default -> BigDecimal.valueOf(5L * random.nextInt(-999, 1000), random.nextInt(4));
        };
    }

    /** Words of each length, and those at the ends of the range. */
    private long word() {
        return random.nextInt(4) == 0
                ? Long.MIN_VALUE + random.nextInt(-2, 2)
                : random.nextLong() >> random.nextInt(64);
    }

    private static String outcome(Supplier<Object> work) {
        try {
            Object value = work.get();
            return value.getClass().getSimpleName() + " " + value;
        } catch (FormulaException e) {
            return e.kind() + " " + e.getMessage();
        }
    }
}
