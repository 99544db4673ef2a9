package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.HostTypes;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.WordRegister;

/** Short numbers stay in the register. The answers must be those of an evaluation that has none. */
class ShortCutTest {
    private static final List<String> SHORT_FORMS = List.of(
            "(@ + @)",
            "(@ - @)",
            "(@ * @)",
            "(@ / @)",
            "(@ * @ - @)",
            "(-@)",
            "abs(@)",
            "round(@)",
            "round(@, 2)",
            "min(@, @)",
            "max(@, @, @)",
            "(@ if @ < @ <= @ else @)",
            "(@ if @ == @ or @ > @ else @)");
    private static final List<String> OTHER_FORMS = List.of(
            "round(@, @)",
            "(@ if @ >= @ and not @ else @)",
            "(@ <= @)",
            "(@ != @)",
            "(@ or @)",
            "(@ // @)",
            "(@ in [@])",
            "sum([@, @, @])",
            "sum(n * @ for n in [@, @])",
            "sum([@, 1e-1, 1e16, @, -1e16])");
    private static final List<String> LEAVES =
            List.of("a", "b", "c", "a", "b", "c", "0", "1", "2", "0.5", "1.08", "True");
    private static final FormulaRules RULES =
            new FormulaRules(Modes.exact(), 0, new DigitLimit(1000), 100_000_000, 1000, null, Map.of(), HostTypes.NONE);

    private final Random random = new Random(240);

    static List<String> shortForms() {
        return SHORT_FORMS;
    }

    @ParameterizedTest
    @MethodSource("shortForms")
    void theShortCutIsTaken(String form) {
        Map<String, ?> values = Map.of("a", new BigDecimal("19.99"));
        assertInstanceOf(
                WordRegister.class,
                run(form.replace("@", "a"), values, Modes.exact().intake()));
        assertInstanceOf(Rational.class, run(form.replace("@", "a"), values, WordRegister.Intake.NOTHING));
    }

    @Test
    void theShortCutGivesTheGeneralAnswers() {
        for (int i = 0; i < 1500; i++) {
            String text = expression(1 + i % 3);
            for (int j = 0; j < 10; j++) {
                Map<String, ?> values = Map.of("a", value(), "b", value(), "c", value());
                assertEquals(
                        outcome(text, values, WordRegister.Intake.NOTHING),
                        outcome(text, values, Modes.exact().intake()),
                        () -> text + values);
            }
        }
    }

    @Test
    void aSumOfShortNumbersIsThatOfTheirFractions() {
        for (int i = 0; i < 3000; i++) {
            List<Object> terms = Stream.generate(this::value).limit(i % 6).toList();
            Fraction sum =
                    terms.stream().map(term -> Fraction.from((Number) term)).reduce(Fraction.ZERO, Fraction::add);
            assertEquals(sum, run("sum(x)", Map.of("x", terms), Modes.exact().intake()), terms::toString);
        }
    }

    private static Object run(String text, Map<String, ?> values, WordRegister.Intake intake) {
        Statement line = Parser.parse(text, Modes.exact().notation(), Nesting.FORMULA, Output.NONE);
        Expression tree = ((Statement.Evaluation) line).expression();
        Names names = new FormulaNames(new FreeNames(tree, RULES).uses(), RULES);
        Meter meter = new Meter(RULES.maxSteps(), RULES.maxItems());
        try (FormulaEvaluation evaluation = new FormulaEvaluation(RULES, values, meter)) {
            return new Compiler(Modes.exact(), names, Nesting.FORMULA, null)
                    .compile(tree)
                    .run(new Frame(evaluation, intake, meter));
        }
    }

    private static String outcome(String text, Map<String, ?> values, WordRegister.Intake intake) {
        try {
            Object value = WordRegister.boxed(run(text, values, intake));
            return value.getClass().getSimpleName() + " " + value;
        } catch (CalculatorException e) {
            return e.kind() + " " + e.getMessage() + " at " + e.column();
        }
    }

    private String expression(int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        List<String> forms = random.nextInt(3) == 0 ? OTHER_FORMS : SHORT_FORMS;
        String text = forms.get(random.nextInt(forms.size()));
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
}
