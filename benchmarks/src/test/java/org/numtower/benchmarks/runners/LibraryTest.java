package org.numtower.benchmarks.runners;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
                "shared-gcd-1000",
                "multiply-5000x300",
                "divide-5000x300",
                "print-5001",
                "parse-5001",
                "mersenne-521",
                "mod-pow-256",
                "mod-inverse-256"
            })
    void jvmPeersComputeWhatNumtowerDoes(String name) {
        Problem problem = Problem.named(name).orElseThrow();
        long expected = Library.NUMTOWER.prepare(problem).run().checksum();
        for (Library peer : Library.values()) {
            // Apfloat would take half a minute here. Every real run checks it.
            if (peer.isJvmPeer() && peer != Library.APFLOAT && peer.runs(problem.workload())) {
                assertEquals(expected, peer.prepare(problem).run().checksum(), peer + " on " + name);
            }
        }
    }
}
