package org.numtower.kernel.vector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Vectorization;

class KernelChoiceTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";
    private static final String SCALAR = "early false, columns false, FFT false, enabled false, right true";
    private static final boolean HAS_MODULE =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    @Test
    void withTheModuleVectorsTakeOverOnlyAfterEnoughWork() throws Exception {
        assumeTrue(HAS_MODULE && VectorSupport.hasCompiler() && VectorSupport.hasWideVectors());
        assertEquals("early false, columns true, FFT false, enabled true, right true", probe(MODULE));
    }

    @Test
    void theLoopsThatHaveHadTheWorkComeIntoUseFirst() throws Exception {
        assumeTrue(HAS_MODULE && VectorSupport.hasCompiler() && SimdLanes.LANES == 4, "once is enough");
        assertEquals(
                "early false, columns false, FFT true, enabled true, right true",
                probe(MODULE, "-Dprobe.squares=true"));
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
                "-XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport",
                "-XX:MaxVectorSize=16",
                "-Dnumtower.vector=false",
                "--limit-modules=java.base"
            })
    void whereVectorsWouldCrawlOrAreTurnedOffTheScalarKernelRuns(String options) throws Exception {
        assumeFalse(HAS_MODULE, "once is enough");
        assertEquals(SCALAR, probe((MODULE + " " + options).split(" ")));
    }

    // A stock JDK has no Graal to start, so its options stand in for it.
    @ParameterizedTest
    @CsvSource({
        "UseJVMCICompiler, true, false",
        "EnableVectorSupport, false, true",
        "CompilationMode, quick-only, high-only",
        "Inline, false, true",
        "InlineNatives, false, true"
    })
    void oneOptionCanKeepC2FromCompilingVectors(String name, String harmful, String harmless) {
        Map<String, String> usual = Map.of("UseCompiler", "true", "UseFMA", "true", "TieredStopAtLevel", "4");
        assertFalse(VectorSupport.compilesVectors(key -> key.equals(name) ? harmful : usual.getOrDefault(key, "")));
        assertTrue(VectorSupport.compilesVectors(key -> key.equals(name) ? harmless : usual.getOrDefault(key, "")));
        assertTrue(VectorSupport.compilesVectors(key -> usual.getOrDefault(key, "")));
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
