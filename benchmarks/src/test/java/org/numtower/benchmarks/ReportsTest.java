package org.numtower.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.benchmarks.runners.Library.BIGINTEGER;
import static org.numtower.benchmarks.runners.Library.FLINT;
import static org.numtower.benchmarks.runners.Library.GMP;
import static org.numtower.benchmarks.runners.Library.NUMTOWER;
import static org.numtower.benchmarks.runners.Library.RINGS;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.numtower.benchmarks.runners.Outcome.Skipped;
import org.numtower.benchmarks.runners.Outcome.Timed;

class ReportsTest {
    private final Row row = Row.select("gcd-1000").get(0);
    private final Results results = new Results(row.problem());

    @Test
    void librariesThatDisagreeStopTheRun() {
        results.add(GMP, new Timed(1, 7));
        assertThrows(IllegalStateException.class, () -> results.add(NUMTOWER, new Timed(1, 8)));
    }

    @Test
    void tableTakesBestRunsAndShowsMissesAndSkips() {
        results.add(NUMTOWER, new Timed(6e-6, 7));
        results.add(NUMTOWER, new Timed(9e-6, 7));
        results.add(GMP, new Timed(4e-6, 7));
        results.add(FLINT, new Timed(3e-6, 7));
        results.add(BIGINTEGER, new Timed(4.5e-6, 7));
        results.add(RINGS, new Skipped("none in 5 s"));
        assertEquals("""
                | Workload | Numtower | GMP or FLINT | Ratio | Target | Best JVM peer's ratio |
                |---|--:|--:|--:|--:|--:|
                | gcd, 1,000 digits | 6.00 µs | 3.00 µs FLINT | 2.00 | 1.2 **missed** | 1.50 BigInteger **faster** |

                | Problem | Numtower | Rings |
                |---|--:|--:|
                | `gcd-1000` | 6.00 µs | none in 5 s |
                """, new RowsReport(Map.of(row, results), Set.of(NUMTOWER, RINGS)).markdown());
    }

    @Test
    void sweepFlagsHighRatiosStepsAndSteepGrowth() {
        Curve curve = new Curve();
        curve.add(1_000, 0.2, 1);
        curve.add(10_000, 0.9, 1);
        curve.add(100_000, 2, 1);
        curve.add(1_000_000, 46.5, 15);
        assertEquals(
                List.of(
                        "a step from 0.90 to 2.00 at 100,000",
                        "3.10 times GMP at 1,000,000",
                        "23 times the time of a tenth the digits at 1,000,000"),
                curve.flaws());
    }

    @Test
    void rewritingASectionLeavesTheRestOfThePage() {
        assertEquals(
                "before\n<!-- begin a -->\n\nnew\n\n<!-- end a -->\nafter\n",
                Page.replaceSection("before\n<!-- begin a -->\nold\n<!-- end a -->\nafter\n", "a", "new\n"));
    }
}
