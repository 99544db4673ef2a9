package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numtower.Decimal;
import org.numtower.Int;
import org.numtower.formula.syntax.Quoting;

/** No formula can harm its host: not its stack, its classes or its heap. {@code -Dformulas=100000} makes a long run. */
class HostileFormulasTest {
    private static final int SMALL_STACK = 256 << 10;
    private static final int LARGE_STACK = 8 << 20;

    /** Ways to nest, each with a hole. The first are Python's, and those from {@code IF} on are business mode's. */
    private static final List<String> WRAPPERS = List.of(
            "(@)",
            "[@][0]",
            "math.floor(@)",
            "-@",
            "1**@",
            "1+x*(@)",
            "sum(@ for n in 'a')",
            "max(map(abs,[@]))",
            "(0 or 1 and 0<1&1<<0+0*@)",
            "(1 if @ else 0)",
            "median(@ for n in 'a')",
            "next(-----next(g) for g in [(@ for n in 'a')])",
            "len(str([a for a in [@] for a in [[[[[a]]]]]]))",
            "IF(x>0,@,1)",
            "LET(y,@,y)",
            "COALESCE(null,@)",
            "SUM(@ for n in [1])",
            "MEDIAN(@ for n in [1])",
            "ROUND(@, 2)",
            "(x>1 ? @ : 0)",
            "-(@)");

    private static final int FIRST_OF_BUSINESS = WRAPPERS.indexOf("IF(x>0,@,1)");

    /** Each is the first to need some classes, and # is a number that keeps changing. */
    private static final List<String> LEAVES = List.of(
            "len(str(3^5000))",
            "read('1,5', 'de')",
            "floor(sin(#))",
            "int(Decimal(#).ln())",
            "det([[1, #], [3, 4]])",
            "len(format(#/7, '.#f'))",
            "sum(read('1', 'de-x-' + str(k + #) + '-abcdefgh'*1000) for k in range(9))",
            "read('1', 'en-' + 'ABCDEFGH'[# % 8] + 'Z-v#')",
            "10^# % 7",
            "x#",
            "len(factor(#))",
            "int(Decimal('1e#') % 7)");

    private static final List<String> BUSINESS_LEAVES = List.of(
            "ROUND(LN(#), #)",
            "YEAR(DATE(2024, 1, 1) + #)",
            "INT(FV(5%/365, #, -1))",
            "LEN(CONCAT(#/7, 2^#))",
            "data.self.self.x#",
            "COUNT([data = data])");

    private final Random random = new Random(256);

    @Test
    void theDeepestFormulasRunOnASmallStackInANewJvm() throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=3",
                "-cp",
                classPath(),
                Cold.class.getName()));
        String tooDeep = "len(str(3^5000))";
        for (int i = 0; i < 10; i++) {
            tooDeep = "(" + "-".repeat(27) + "next(g) for g in [" + tooDeep + "])";
        }
        List<String> texts = new ArrayList<>(List.of(tooDeep));
        for (int i = 0; i < WRAPPERS.size(); i++) {
            List<String> leaves = i < FIRST_OF_BUSINESS ? LEAVES : BUSINESS_LEAVES;
            String leaf = leaves.get(i % leaves.size()).replace("#", "12");
            String deepest = leaf;
            while (!verdict(WRAPPERS.get(i).replace("@", deepest)).contains("nesting")) {
                deepest = WRAPPERS.get(i).replace("@", deepest);
                if (deepest.length() > 3000) {
                    break;
                }
            }
            texts.add(deepest);
        }
        command.addAll(texts);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> expected =
                new ArrayList<>(texts.stream().map(HostileFormulasTest::verdict).toList());
        expected.add("2.5");
        assertEquals(
                expected,
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList());
        assertTrue(expected.get(0).contains("120 levels in all"), expected.get(0));
    }

    @Test
    void aRunOfCasesIsOneLevelAndSixtyFourNestedOnesAreAllowed() throws Exception {
        String cases = IntStream.range(0, 300)
                        .mapToObj(i -> i + " if x == " + (301 - i) + " else ")
                        .collect(Collectors.joining())
                + "-1";
        String nested = "IF(x > 9, 0, ".repeat(64) + "x" + ")".repeat(64);
        assertEquals(
                List.of("299", "2", "2"),
                verdicts(List.of(cases, nested, "x > 9 ? 0 : ".repeat(300) + "x"), SMALL_STACK));
    }

    @Test
    void generatedFormulasGetOneVerdictOnAnyStackAndLeaveTheHeapAsItWas() throws Exception {
        int batch = 250;
        long before = 0;
        for (int done = 0; done < Integer.getInteger("formulas", 2 * batch) + batch; done += batch) {
            List<String> texts = Stream.generate(this::hostile).limit(batch).toList();
            List<String> small = verdicts(texts, SMALL_STACK);
            List<String> large = verdicts(texts, LARGE_STACK);
            for (int i = 0; i < batch; i++) {
                assertEquals(large.get(i), small.get(i), texts.get(i));
            }
            before = done == 0 ? heapInUse() : before; // The first batch loads the classes and their tables.
        }
        long growth = heapInUse() - before;
        assertTrue(growth < 4 << 20, growth + " bytes");
    }

    private String hostile() {
        boolean isBusiness = random.nextInt(3) == 0;
        List<String> wrappers = isBusiness
                ? WRAPPERS.subList(FIRST_OF_BUSINESS, WRAPPERS.size())
                : WRAPPERS.subList(0, FIRST_OF_BUSINESS);
        List<String> leaves = isBusiness ? BUSINESS_LEAVES : LEAVES;
        String text = leaves.get(random.nextInt(leaves.size()))
                .replace("#", Integer.toString(1 + random.nextInt(1 << random.nextInt(21))));
        for (int runs = 1 + random.nextInt(4); runs > 0; runs--) {
            String wrapper = wrappers.get(random.nextInt(wrappers.size()));
            for (int levels = random.nextInt(2 << random.nextInt(7)); levels > 0; levels--) {
                text = wrapper.replace("@", text);
            }
        }
        return text;
    }

    private static long heapInUse() {
        // A collector may leave dead objects in place for a few rounds.
        for (int i = 0; i < 4; i++) {
            System.gc();
        }
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static List<String> verdicts(List<String> texts, int stack) throws Exception {
        return Cold.verdicts(texts, stack);
    }

    private static String verdict(String text) {
        return Cold.verdict(text);
    }

    private static String classPath() throws Exception {
        StringJoiner path = new StringJoiner(File.pathSeparator);
        for (Class<?> type : List.of(Cold.class, Formula.class, Int.class)) {
            path.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return path.toString();
    }

    /** Prints the verdict of each formula on a small stack, and then shows that the library still works. */
    static final class Cold {
        private Cold() {}

        public static void main(String[] texts) throws Exception {
            verdicts(List.of(texts), SMALL_STACK).forEach(System.out::println);
            System.out.println(Decimal.parse("1.5").add(1));
        }

        static List<String> verdicts(List<String> texts, int stack) throws Exception {
            FutureTask<List<String>> task =
                    new FutureTask<>(() -> texts.stream().map(Cold::verdict).toList());
            new Thread(null, task, "formulas", stack).start();
            return task.get();
        }

        /** Only business mode has functions in capitals, a question mark, or the data. */
        static String verdict(String text) {
            Formula.Builder builder = Formula.builder().budget(Budget.DEFAULT.withMaxSteps(10_000_000));
            Map<String, Object> data = new HashMap<>();
            data.put("self", data);
            try {
                boolean isBusiness = text.contains("?")
                        || text.contains("data")
                        || Pattern.compile("[A-Z]{2}\\(").matcher(text).find();
                return Quoting.shorten((isBusiness ? builder.businessMode() : builder)
                        .compile(text)
                        .evaluateToObject(Map.of("x", 2, "data", data))
                        .toString());
            } catch (FormulaException e) {
                return e.kind() + " at " + e.column() + ": " + e.getMessage();
            }
        }
    }
}
