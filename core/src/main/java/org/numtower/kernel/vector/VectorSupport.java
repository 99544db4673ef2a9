package org.numtower.kernel.vector;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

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

    /** Tells whether C2 compiles hot methods, and has a fused multiply-add to compile to. */
    static boolean hasCompiler() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && option(vm, "UseCompiler").equals("true")
                    && option(vm, "UseFMA").equals("true")
                    && (option(vm, "TieredCompilation").equals("false")
                            || option(vm, "TieredStopAtLevel").equals("4"))
                    && !System.getProperty("java.vm.info", "").contains("emulated-client");
        } catch (LinkageError | IllegalArgumentException | SecurityException notHotSpot) {
            return false;
        }
    }

    private static String option(HotSpotDiagnosticMXBean vm, String name) {
        return vm.getVMOption(name).getValue();
    }

    /** Tells whether vectors have at least 256 bits. It needs the module. */
    static boolean hasWideVectors() {
        return SimdLanes.LANES >= 4;
    }
}
