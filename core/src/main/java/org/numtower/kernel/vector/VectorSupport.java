package org.numtower.kernel.vector;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;

/** What this JVM and its processor can do. Without any one of these, the Vector API is emulated, and crawls. */
final class VectorSupport {
    private static final String OFF_SWITCH = "numtower.vector";

    private VectorSupport() {}

    /** Tells whether the incubator module is there and may be used. If so, this module reads it from now on. */
    static boolean hasModule() {
        try {
            if ("false".equalsIgnoreCase(System.getProperty(OFF_SWITCH))) {
                return false;
            }
            Class<?> vector = Class.forName("jdk.incubator.vector.Vector", false, VectorSupport.class.getClassLoader());
            VectorSupport.class.getModule().addReads(vector.getModule());
            return true;
        } catch (ClassNotFoundException | SecurityException absent) {
            return false;
        }
    }

    /** Tells whether C2 compiles hot methods, turns the Vector API into instructions, and has a fused multiply-add. */
    static boolean hasCompiler() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && compilesVectors(name -> option(vm, name))
                    && !System.getProperty("java.vm.info", "").contains("emulated-client");
        } catch (LinkageError | IllegalArgumentException | SecurityException notHotSpot) {
            return false;
        }
    }

    /** Judges HotSpot's options. One that is experimental is hidden, and so empty, unless someone has unlocked it. */
    static boolean compilesVectors(UnaryOperator<String> option) {
        return option.apply("UseCompiler").equals("true")
                && option.apply("UseFMA").equals("true")
                && (option.apply("TieredCompilation").equals("false")
                        || option.apply("TieredStopAtLevel").equals("4"))
                && !option.apply("CompilationMode").equals("quick-only")
                && !option.apply("UseJVMCICompiler").equals("true") // Graal has taken C2's place.
                && !option.apply("EnableVectorSupport").equals("false")
                && !option.apply("Inline").equals("false")
                && !option.apply("InlineNatives").equals("false");
    }

    private static String option(HotSpotDiagnosticMXBean vm, String name) {
        try {
            return vm.getVMOption(name).getValue();
        } catch (IllegalArgumentException hidden) {
            return "";
        }
    }

    /** Tells whether vectors have at least 256 bits. It needs the module. */
    static boolean hasWideVectors() {
        return SimdLanes.LANES >= 4;
    }
}
