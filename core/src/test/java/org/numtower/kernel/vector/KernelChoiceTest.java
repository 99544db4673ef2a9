package org.numtower.kernel.vector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Vectorization;

class KernelChoiceTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";
    private static final String SCALAR = "early false, later false, enabled false, right true";
    private static final boolean HAS_MODULE =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    @Test
    void withTheModuleVectorsTakeOverOnlyAfterEnoughWork() throws Exception {
        assumeTrue(HAS_MODULE && VectorSupport.hasCompiler() && VectorSupport.hasWideVectors());
        assertEquals("early false, later true, enabled true, right true", probe(MODULE));
    }

    @Test
    void withoutTheModuleTheScalarKernelRunsSilently() throws Exception {
        assumeFalse(HAS_MODULE);
        Vectorization.warmUp();
        assertFalse(Vectorization.isEnabled() || VectorKernel.isReady());
        assertEquals(SCALAR, probe());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:-UseFMA",
                "-XX:TieredStopAtLevel=1",
                "-XX:MaxVectorSize=16",
                "-Dnumtower.vector=false",
                "--limit-modules=java.base"
            })
    void whereVectorsWouldCrawlOrAreTurnedOffTheScalarKernelRuns(String option) throws Exception {
        assumeFalse(HAS_MODULE, "once is enough");
        assertEquals(SCALAR, probe(MODULE, option));
    }

    // Returns all that a new JVM writes, but for its own notice of the module.
    private static String probe(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(options));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), KernelProbe.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_(TOOL_)?OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.replace("WARNING: Using incubator modules: jdk.incubator.vector", "")
                .strip();
    }
}
