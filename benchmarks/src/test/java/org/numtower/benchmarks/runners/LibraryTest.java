package org.numtower.benchmarks.runners;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Problem;

class LibraryTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "multiply-add-15",
                "telescoping-sum-50",
                "harmonic-sum-100",
                "tree-sum-100",
                "elimination-6",
                "sort-15",
                "to-double-60",
                "gcd-1000",
                "fraction-add-50",
                "fraction-multiply-50",
                "fraction-divide-50",
                "fraction-compare-50",
                "multiply-5000x300",
                "divide-5000x300",
                "print-5001",
                "parse-5001",
                "mod-pow-256",
                "mod-inverse-256"
            })
    void jvmPeersComputeWhatNumtowerDoes(String name) {
        Problem problem = Problem.named(name).orElseThrow();
        long expected = checksum(Library.NUMTOWER, problem);
        for (Library peer : Library.values()) {
            // Apfloat would take half a minute here. Every real run checks it.
            if (peer.isJvmPeer() && peer != Library.APFLOAT && peer.runs(problem.workload())) {
                assertEquals(expected, checksum(peer, problem), peer + " on " + name);
            }
        }
    }

    private static long checksum(Library library, Problem problem) {
        return library.tasks(Operands.of(problem))
                .apply(problem.workload())
                .run()
                .checksum();
    }
}
