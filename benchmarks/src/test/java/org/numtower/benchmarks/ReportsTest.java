package org.numtower.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.runners.Library;

class ReportsTest {
    @Test
    void tableDividesMediansByTheFasterNativeTimeAndShowsMissesAndSkips() {
        Entrant vector = Entrant.numtower("vector");
        Entrant narrow = Entrant.numtower("AVX2:vector,-XX:UseAVX=2");
        Entrant gmp = Entrant.of(Library.GMP);
        Entrant flint = Entrant.of(Library.FLINT);
        Results results = new Results(100);
        results.add(Map.of(vector, 6e-4, narrow, 9e-4, gmp, 4e-4, flint, 3e-4));
        results.add(Map.of(vector, 5e-4));
        results.add(Map.of(vector, 90e-4));
        RowsReport report = new RowsReport(
                Map.of(Row.select("gcd-1000").get(0), results),
                List.of(vector, narrow, gmp, flint, Entrant.of(Library.RINGS)));
        assertEquals("""
                | Workload | GMP or FLINT | Target | vector | AVX2 | Rings |
                |---|--:|--:|--:|--:|--:|
                | gcd, 1,000 digits | 3.00 µs FLINT | 0.9 | **2.00** | 3.00 | – |
                """, report.table().toString());
    }
}
