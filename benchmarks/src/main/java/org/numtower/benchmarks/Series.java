package org.numtower.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.numtower.benchmarks.workloads.Problem;
import org.numtower.benchmarks.workloads.Workload;

/** A column of the sweep: one operation, on operands whose lengths keep a proportion as the size n grows. */
enum Series {
    MULTIPLY("n × n"),
    MULTIPLY_LOPSIDED("n × n/10"),
    MULTIPLY_SHORT("n × 50"),
    DIVIDE("2n ÷ n"),
    DIVIDE_LOPSIDED("n ÷ n/10"),
    DIVIDE_SHORT("n ÷ 50"),
    DIVIDE_CLOSE("n ÷ 0.9n"),
    GCD("gcd n, n"),
    GCD_LOPSIDED("gcd n, n/10"),
    PRINT("print"),
    PARSE("parse");

    static final List<Series> BALANCED = List.of(MULTIPLY, DIVIDE, GCD, PRINT, PARSE);

    private static final int SHORT = 50;

    private final String heading;

    Series(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    /** Returns the name used on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the problem of n digits, if the series has one. */
    Optional<Problem> at(int n) {
        Problem problem = switch (this) {
            case MULTIPLY -> new Problem(Workload.MULTIPLY, n);
            case MULTIPLY_LOPSIDED -> new Problem(Workload.MULTIPLY, n, n / 10);
            case MULTIPLY_SHORT -> new Problem(Workload.MULTIPLY, n, SHORT);
            case DIVIDE -> new Problem(Workload.DIVIDE, 2 * n, n);
            case DIVIDE_LOPSIDED -> new Problem(Workload.DIVIDE, n, n / 10);
            case DIVIDE_SHORT -> new Problem(Workload.DIVIDE, n, SHORT);
            case DIVIDE_CLOSE -> new Problem(Workload.DIVIDE, n, n - n / 10);
            case GCD -> new Problem(Workload.GCD, n);
            case GCD_LOPSIDED -> new Problem(Workload.GCD, n, n / 10);
            case PRINT -> new Problem(Workload.PRINT, n);
            case PARSE -> new Problem(Workload.PARSE, n);
        };
        boolean absent = problem.secondSize() > problem.size() || problem.secondSize() == 0;
        return absent ? Optional.empty() : Optional.of(problem);
    }
}
