package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.numtower.Int;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.Mode;
import org.numtower.formula.session.Settings;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Parser;
import org.numtower.formula.syntax.Statement;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.HostTypes;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Metering;

/**
 * Walks every built-in and operator, and fails on one whose work is not charged.
 *
 * <p>Time cannot be tested, but long arithmetic, text and lists all allocate as they go. So each is given heavy
 * operands, and must allocate no more than its charge explains. One that loops without a charge does not end.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChargesTest {
    private static final long STEPS = 2_000_000;
    private static final long BYTES_PER_STEP = 3;

    /** For an exception and its message, and for the floats' slow paths, whose work has a bound. */
    private static final long FREE_BYTES = 100_000;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Mode mode = Modes.exact();
    private Variables scope = new Variables(mode);
    private int digits = DigitsMode.OFF;
    private int precision = 28;

    @Test
    void everyBuiltInIsCharged() {
        assertEquals("", uncharged(HeavyCalls.ofBuiltIns(), HeavyCalls.VALUES));
    }

    @Test
    void everythingIsChargedInBusinessMode() {
        mode = Modes.business();
        scope = new Variables(mode);
        List<String> calls = new ArrayList<>(HeavyCalls.ofBuiltIns(Settings.BUSINESS));
        calls.addAll(List.of("x ^ y", "x % y", "x / y", "x = y", "x in y", "x%"));
        assertEquals("", uncharged(calls, HeavyCalls.OF_BUSINESS));
    }

    @Test
    void everyOperatorIsCharged() {
        assertEquals("", uncharged(HeavyCalls.ofOperators(), HeavyCalls.VALUES));
    }

    @Test
    void workOnMatricesIsCharged() {
        List<String> calls = List.of(
                "det(x)",
                "inverse(x)",
                "rank(x)",
                "rref(x)",
                "nullspace(x)",
                "matmul(x, x)",
                "solve(x, x[0])",
                "lstsq(x, x)");
        List<String> matrices = List.of(
                "[[pow(i + 2, j + 9, 1009) for j in range(24)] for i in range(24)]",
                "[[1/(i + j + 1) for j in range(30)] for i in range(30)]",
                "[[(i + 2)**(300 + j) for j in range(5)] for i in range(5)]",
                "[[(i + 2)**(300 + j) for j in range(9)] for i in range(9)]",
                "[[7**3000 if i == j == 0 else int(i <= j) for j in range(60)] for i in range(60)]",
                "[[7**20000] * 60] * 60",
                "[[1] * 3000] * 3",
                "[[1]] * 3000");
        assertEquals("", uncharged(calls, matrices));
    }

    @Test
    void everythingIsChargedInDigitsMode() {
        digits = 30_000;
        assertEquals("", uncharged(HeavyCalls.ofBuiltIns(), HeavyCalls.REALS));
        assertEquals("", uncharged(HeavyCalls.ofOperators(), HeavyCalls.REALS));
    }

    @Test
    void everythingIsChargedAtAHighDecimalPrecision() {
        List<String> calls = new ArrayList<>(HeavyCalls.ofOperators());
        HeavyCalls.ofBuiltIns().stream()
                .filter(call -> call.contains("x.") || call.contains("ecimal"))
                .forEach(calls::add);
        for (int digitsKept : new int[] {2000, 1_000_000}) {
            precision = digitsKept;
            assertEquals("", uncharged(calls, List.of("Decimal('1.7')", "Decimal('7e900000')", "3")));
        }
    }

    @Test
    void aFunctionThatIsNotChargedIsCaught() {
        scope.put("free", (Invocable) (environment, positional, keywords) ->
                Int.factorial(((Int) positional.get(0)).intValue()).isZero());
        assertEquals("free(x) for x = 10**5", uncharged(List.of("free(x)"), List.of("10", "10**5")));
    }

    private String uncharged(List<String> calls, List<String> texts) {
        List<Object> values = texts.stream()
                .map(text -> evaluate(parse(text), Meter.withoutBudget()))
                .toList();
        List<String> found = new ArrayList<>();
        for (String call : calls) {
            Node expression;
            try {
                expression = parse(call);
            } catch (CalculatorException e) {
                assertTrue(mode.separatesFunctions(), e::getMessage);
                continue; // Only business mode refuses a wrong call before it runs.
            }
            boolean hasY = call.matches(".*\\by\\b.*");
            for (int i = 0; i < values.size(); i++) {
                for (int j = 0; j < (hasY ? values.size() : 1); j++) {
                    scope.put("x", values.get(i));
                    scope.put("y", values.get(j));
                    // The first run may have had to load classes and fill tables.
                    if (overspends(expression) && overspends(expression)) {
                        found.add(call + " for x = " + texts.get(i) + (hasY ? ", y = " + texts.get(j) : ""));
                    }
                }
            }
        }
        return String.join("\n", found);
    }

    private boolean overspends(Node expression) {
        Meter meter = new Meter(STEPS, 100_000);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        try {
            evaluate(expression, meter);
        } catch (CalculatorException refusal) {
            // What was done before the refusal counts all the same.
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before > FREE_BYTES + BYTES_PER_STEP * meter.spent();
    }

    private Node parse(String text) {
        Output warnings = Output.NONE;
        Statement line = Parser.parse(text, mode.notation(), Nesting.FORMULA, warnings);
        return new Compiler(mode, scope, Nesting.FORMULA, null).compile(((Statement.Evaluation) line).expression());
    }

    /** The limit on digits is left high, so that it is the charges that are tested. */
    private Object evaluate(Node expression, Meter meter) {
        Environment environment = new Environment(
                mode,
                new Arithmetic.State(new DigitLimit(DigitLimit.DEFAULT_MAX_DIGITS), meter),
                Output.NONE,
                null,
                HostTypes.NONE);
        Arithmetic arithmetic = environment.arithmetic();
        arithmetic.digitsMode().set(Int.of(digits));
        arithmetic.decimals().context().setAttribute("prec", Int.of(precision));
        return Metering.enabledDuring(meter, () -> WordRegister.boxed(expression.run(Evaluation.start(environment))));
    }
}
