package org.numtower.benchmarks.runners;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A library and the command that starts its runner, from the project's root: a column of a table. */
public record Entrant(Library library, String title, List<String> command) {
    private static final List<String> TOUCHED_HEAP = List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch");

    public static Entrant of(Library library) {
        List<String> command = switch (library) {
            case GMP -> List.of("benchmarks/target/gmp-runner");
            case FLINT -> List.of("benchmarks/target/flint-runner");
            case CPYTHON ->
                List.of(System.getenv().getOrDefault("PYTHON", "python3"), "benchmarks/src/main/python/runner.py");
            default -> jvmRunner(library, "scalar");
        };
        return new Entrant(library, library.title(), command);
    }

    /** Returns Numtower on a JVM that {@link #java} sets up. A title and a colon may come before the settings. */
    public static Entrant numtower(String setup) {
        String settings = setup.replaceFirst("^[\\w ]+:", "");
        String title = settings.equals(setup) ? setup : setup.substring(0, setup.indexOf(':'));
        return new Entrant(Library.NUMTOWER, title, jvmRunner(Library.NUMTOWER, settings));
    }

    private static List<String> jvmRunner(Library library, String settings) {
        return java(String.join(",", TOUCHED_HEAP) + "," + settings, JvmRunner.class, library.name());
    }

    /**
     * Returns the command that runs a class of the benchmarks.
     *
     * @param settings any of {@code vector}, {@code scalar}, {@code jdk=HOME}, {@code classes=PATH} and JVM options,
     *     with commas between them
     */
    public static List<String> java(String settings, Class<?> main, String... arguments) {
        String home = System.getProperty("java.home");
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>();
        for (String setting : settings.split(",", -1)) {
            String value = setting.substring(setting.indexOf('=') + 1);
            if (setting.startsWith("jdk=")) {
                home = value;
            } else if (setting.startsWith("classes=")) {
                classPath = value + File.pathSeparator + classPath;
            } else if (setting.startsWith("-")) {
                command.add(setting);
            } else if (setting.equals("vector")) {
                command.add("--add-modules=jdk.incubator.vector");
            } else if (!setting.equals("scalar")) {
                throw new IllegalArgumentException("unknown setting " + setting);
            }
        }
        command.add(0, Path.of(home, "bin", "java").toString());
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }
}
