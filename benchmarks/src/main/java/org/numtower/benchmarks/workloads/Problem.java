package org.numtower.benchmarks.workloads;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A workload at one size, named like {@code gcd-1000} or {@code divide-2000x1000}.
 *
 * @param size bits, digits or terms, as the workload's description says
 * @param secondSize the digits of the second operand of a gcd, product or quotient; otherwise equal to {@code size}
 */
public record Problem(Workload workload, int size, int secondSize) {
    private static final Pattern NAME = Pattern.compile("([a-z-]+)-([1-9]\\d{0,8})(?:x([1-9]\\d{0,8}))?");

    public Problem(Workload workload, int size) {
        this(workload, size, size);
    }

    /** Returns the problem with the given name, if it is one. */
    public static Optional<Problem> named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int size = Integer.parseInt(parts.group(2));
        int secondSize = parts.group(3) == null ? size : Integer.parseInt(parts.group(3));
        return Workload.withKey(parts.group(1)).map(workload -> new Problem(workload, size, secondSize));
    }

    public String name() {
        return workload.key() + "-" + size + (size == secondSize ? "" : "x" + secondSize);
    }

    public String description() {
        return workload.describe(size) + (size == secondSize ? "" : String.format(Locale.ROOT, " by %,d", secondSize));
    }

    /**
     * Returns how many operations one pass makes, each on operands of its own. Small sizes get thousands, so that the
     * branch predictor cannot learn them.
     */
    public int operations() {
        return switch (workload) {
            case MULTIPLY_ADD -> size <= Long.SIZE ? 8192 : 512;
            case TO_DOUBLE -> 8192;
            case GCD, MULTIPLY, DIVIDE, PRINT, PARSE -> Operands.sets(size);
            case FRACTION_ADD, FRACTION_MULTIPLY, FRACTION_DIVIDE, FRACTION_COMPARE -> Operands.sets(size);
            case MOD_POW -> 4;
            case MOD_INVERSE -> 64;
            default -> 1;
        };
    }
}
