package org.numtower.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.numtower.Fraction;
import org.numtower.Vectorization;
import org.numtower.benchmarks.functions.RandomCases;
import org.numtower.benchmarks.functions.TimedFunction;
import org.numtower.benchmarks.runners.JvmRunner;
import org.numtower.benchmarks.runners.Runner;
import org.numtower.benchmarks.workloads.Operands;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Real functions beside MPFR and Arb. A row takes operands of d digits, from 1 to 10, to d digits of text. Numtower
 * starts from a fraction and the others from their own form. The run fails if Numtower's digits are not MPFR's.
 */
@Command(name = "functions", description = "Time real functions and pi beside MPFR and Arb.")
final class FunctionsCommand implements Callable<Integer> {
    private static final List<String> NATIVE = List.of("MPFR", "Arb");

    /** The libraries take this many turns, so that a disturbance falls on all. */
    private static final int TURNS = 3;

    /** Past this, big-math takes minutes for one result. */
    private static final int MAX_BIG_MATH_DIGITS = 10_000;

    /** Past this, MPFR takes minutes for one value of gamma. */
    private static final int MAX_SPECIAL_DIGITS = 10_000;

    @Option(
            names = "--digits",
            split = ",",
            paramLabel = "N",
            description = "The sizes (default 50,1000,10000,100000).")
    private List<Integer> sizes = List.of(50, 1000, 10_000, 100_000);

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Some of ${COMPLETION-CANDIDATES}.")
    private List<TimedFunction> functions = List.of(TimedFunction.values());

    @Option(names = "--seconds", description = "Numtower's time for each row (default ${DEFAULT-VALUE}).")
    private double seconds = 2;

    @Option(names = "--jvm", description = "Add big-math and Apfloat, which take some minutes.")
    private boolean jvm;

    @Option(names = "--pi", paramLabel = "N", description = "Instead, time N digits of pi from a cold start.")
    private int piDigits;

    @Option(names = "--check", paramLabel = "N", description = "Instead, compare N random cases with MPFR.")
    private int cases;

    @Option(names = "--seed", description = "The seed of the operands (default ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Runner peer = Runner.start(List.of("benchmarks/target/functions_peer"))) {
            if (cases > 0) {
                return check(peer);
            }
            Machine.publish(piDigits > 0 ? timePi(peer) : timeRows(peer), peer.version() + "; " + JvmRunner.setup());
            return CommandLine.ExitCode.OK;
        }
    }

    private int check(Runner peer) throws IOException {
        RandomCases random = new RandomCases(peer, seed);
        int differences = 0;
        for (int i = 0; i < cases; i++) {
            differences += random.differences();
        }
        System.out.println(Figures.count(cases) + " cases, each in five directions: " + differences + " differences.");
        return differences == 0 ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private Table timePi(Runner peer) throws IOException, InterruptedException {
        Launch.of(List.of("./numtower", "0")); // The launcher builds on first use.
        Launch calculator = Launch.of(List.of("./numtower", "--digits", Integer.toString(piDigits), "pi"));
        List<Double> times = new ArrayList<>(List.of(calculator.seconds()));
        for (String library : NATIVE) {
            List<String> answer =
                    List.of(peer.ask("pi " + library + " " + piDigits).split(" ", -1));
            if (!calculator.firstLine().replace(".", "").endsWith(answer.get(1).replaceAll("0+$", ""))) {
                throw new IllegalStateException("the last digits of pi are not " + library + "'s");
            }
            times.add(Double.parseDouble(answer.get(0)));
        }
        Table table = new Table("Work", headings(false));
        table.add("`./numtower --digits " + piDigits + " pi`, start to finish", cells(times));
        return table;
    }

    private Table timeRows(Runner peer) throws IOException {
        Vectorization.warmUp();
        Table table = new Table("Function", headings(jvm));
        for (int digits : sizes) {
            List<BigDecimal> operands = operands(digits);
            List<Fraction> fractions = operands.stream().map(Fraction::from).toList();
            peer.ask(fractions.stream().map(x -> " " + x).collect(Collectors.joining("", "load " + digits, "")));
            for (TimedFunction function : functions) {
                if (function.isSpecial() && digits > MAX_SPECIAL_DIGITS) {
                    continue;
                }
                List<Double> times = race(peer, function, fractions, digits);
                if (jvm) {
                    times.addAll(timeJvmPeers(function, operands, digits));
                }
                table.add(function.label() + ", " + Figures.count(digits) + " digits", cells(times));
            }
        }
        return table;
    }

    private List<BigDecimal> operands(int digits) {
        Random random = new Random(seed);
        BigInteger one = BigInteger.TEN.pow(digits - 1);
        return Stream.generate(() -> new BigInteger(Operands.bitsIn(digits) + Long.SIZE, random))
                .map(bits -> new BigDecimal(
                        bits.mod(one.multiply(BigInteger.valueOf(9))).add(one), digits - 1))
                .limit(Math.max(1, Math.min(128, 20_000 / digits)))
                .toList();
    }

    private List<Double> race(Runner peer, TimedFunction function, List<Fraction> operands, int digits)
            throws IOException {
        String spec = "." + (digits - 1) + "e";
        for (Fraction x : operands) {
            String expected = peer.ask("digits " + function.label() + " " + digits + " " + x)
                    .split(" ", 2)[0];
            if (!Fraction.parse(expected).equals(Fraction.parse(function.byNumtower(x, spec)))) {
                throw new IllegalStateException(function.label() + " differs from MPFR's at " + digits + " digits");
            }
        }
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int turn = 0; turn < TURNS; turn++) {
            best[0] = Math.min(best[0], time(operands, x -> function.byNumtower(x, spec), seconds / TURNS));
            for (int i = 0; i < NATIVE.size(); i++) {
                String request = "time " + NATIVE.get(i) + " " + function.label() + " " + seconds / TURNS / 4;
                best[i + 1] = Math.min(best[i + 1], Double.parseDouble(peer.ask(request)));
            }
        }
        return Arrays.stream(best).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Double> timeJvmPeers(TimedFunction function, List<BigDecimal> operands, int digits) {
        if (function.isSpecial()) {
            return List.of(Double.NaN, Double.NaN);
        }
        ApfloatContext.getContext().setNumberOfProcessors(1);
        ApfloatContext.getContext().setMemoryThreshold(Long.MAX_VALUE);
        MathContext context = new MathContext(digits);
        List<Apfloat> apfloats =
                operands.stream().map(x -> new Apfloat(x, digits)).toList();
        return List.of(
                digits > MAX_BIG_MATH_DIGITS
                        ? Double.NaN
                        : time(operands, x -> function.byBigMath(x, context), seconds),
                time(apfloats, function::byApfloat, seconds));
    }

    private static <T> double time(List<T> operands, Function<T, String> work, double seconds) {
        Supplier<String[]> pass = () -> {
            String[] texts = new String[operands.size()];
            Arrays.setAll(texts, i -> work.apply(operands.get(i)));
            return texts;
        };
        return Stopwatch.race(0, seconds, List.of(pass))[0] / operands.size();
    }

    private static List<String> headings(boolean withJvm) {
        List<String> headings = List.of("Numtower's time", "Over MPFR", "Over Arb", "Over big-math", "Over Apfloat");
        return withJvm ? headings : headings.subList(0, 3);
    }

    // The first time is Numtower's, which is also shown as a multiple of each of the others.
    private static List<String> cells(List<Double> times) {
        double ours = times.get(0);
        Stream<String> ratios =
                times.stream().skip(1).map(time -> time.isNaN() ? Figures.ABSENT : Figures.ratio(ours / time));
        return Stream.concat(Stream.of(Figures.time(ours)), ratios).toList();
    }
}
