package org.numtower.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the launcher script in a small checkout, where {@code java} echoes its arguments and {@code mvn} counts. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            echo noise; cat; echo built >>builds; command -p sleep "${BUILD_SECONDS-0}"; echo jar >cli/target/numtower.jar
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path launcher;
    private final Map<String, String> environment = new HashMap<>();

    private record Outcome(int status, String out, String err) {}

    @BeforeEach
    void layOutCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout")).toRealPath();
        Files.createDirectories(checkout.resolve("core/src/main"));
        launcher = script(checkout.resolve("numtower"), Files.readString(Path.of("../numtower")));
        script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '<%s>' \"$@\"; cat\n");
        script(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
        environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }

    @Test
    void buildsOnceAndLeavesInputAndOutputToTheCalculator() throws Exception {
        Outcome first = run("1 * 2", "");
        String jar = checkout + "/cli/target/launcher/numtower.jar";
        assertTrue(first.out().startsWith("<-X"), first.toString());
        assertTrue(first.out().endsWith("<-jar><" + jar + "><1 * 2><>piped"), first.toString());
        assertTrue(first.err().contains("building"), first.toString());
        assertEquals(new Outcome(0, first.out(), ""), run("1 * 2", ""));
        assertEquals(1, builds());
    }

    @Test
    void buildsAgainWhenASourceIsNewer() throws Exception {
        run();
        for (String jar : List.of("numtower.jar", "launcher/numtower.jar")) {
            Files.setLastModifiedTime(checkout.resolve("cli/target/" + jar), FileTime.fromMillis(0));
        }
        run();
        assertEquals(2, builds());
    }

    @Test
    void twoAtOnceShareOneBuildThatOutlastsTheWaitForAStaleLock() throws Exception {
        shortenSleep("0.2");
        environment.put("BUILD_SECONDS", "2");
        Process other = start();
        assertEquals(0, run().status());
        assertEquals(0, other.waitFor());
        assertEquals(1, builds());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ln -s $PPID lock", "mkdir lock; echo $PPID 7 >lock/beat", "mkdir lock", "echo x >lock"})
    void takesOverAStaleLockThoughItsProcessIdIsAlive(String leftOver) throws Exception {
        shortenSleep("0.01");
        Path cache = Files.createDirectories(checkout.resolve("cli/target/launcher"));
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", leftOver)
                        .directory(cache.toFile())
                        .start()
                        .waitFor());
        assertEquals(0, run().status());
        assertEquals(1, builds());
        assertFalse(Files.exists(cache.resolve("lock"), LinkOption.NOFOLLOW_LINKS));
    }

    @Test
    void namesALockThatItCannotRemove() throws Exception {
        shortenSleep("0.01");
        Files.createDirectories(checkout.resolve("cli/target/launcher/lock"));
        script(folder.resolve("bin/rm"), "#!/bin/sh\nexit 1\n");
        assertRefused("cannot take the lock " + checkout + "/cli/target/launcher/lock");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsAnArchiveForEachJvmBehindAWrapperScriptOrInAnUpgradedJdk(boolean isInJdk) throws Exception {
        script(folder.resolve("jdk/bin/java"), """
                #!/bin/sh
                for option; do
                    case $option in
                        -Xshare:dump) dumping=yes ;;
                        -XX:SharedArchiveFile=*) archive=${option#*=} ;;
                    esac
                done
                if [ "$dumping" ]; then echo "$JVM" >"$archive"; else echo "$JVM" $(cat "$archive" 2>/dev/null); fi
                """);
        for (String jvm : List.of("17", "25", "17")) {
            environment.put("JVM", jvm);
            if (isInJdk) {
                Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"" + jvm + "\"\n");
            }
            assertEquals(jvm + " " + jvm + "\n", run().out());
        }
        assertEquals(1, builds());
    }

    @Test
    void findsTheCheckoutThroughAChainOfLinks() throws Exception {
        Path near = Files.createSymbolicLink(folder.resolve("bin/near"), Path.of("../a checkout/numtower"));
        launcher = Files.createSymbolicLink(folder.resolve("far"), near);
        assertEquals(0, run().status());
        assertEquals(1, builds());
    }

    @Test
    void passesJavaOptsToTheJvm() throws Exception {
        environment.put("JAVA_OPTS", "-Xmx2g *");
        Outcome outcome = run();
        assertTrue(outcome.out().contains("<-Xmx2g><*><-jar>"), outcome.toString());
    }

    @Test
    void saysWhatIsMissing() throws Exception {
        environment.put("JAVA_HOME", folder.toString());
        assertRefused("has no bin/java");
        environment.remove("JAVA_HOME");
        environment.put("PATH", folder.toString());
        assertRefused("no java found");
    }

    @Test
    void showsWhyABuildFailed() throws Exception {
        script(folder.resolve("bin/mvn"), "#!/bin/sh\necho cannot find symbol; exit 1\n");
        assertRefused("cannot find symbol");
    }

    @Test
    void refusesAnOldJava() throws Exception {
        for (String version : List.of("1.8.0_402", "11.0.2", "16")) {
            script(folder.resolve("jdk/bin/java"), "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
            assertRefused("too old");
        }
    }

    /** Makes the launcher's seconds pass sooner. */
    private void shortenSleep(String seconds) throws IOException {
        script(folder.resolve("bin/sleep"), "#!/bin/sh\ncommand -p sleep " + seconds + "\n");
    }

    private void assertRefused(String message) throws Exception {
        Outcome outcome = run();
        assertTrue(
                outcome.status() == 2
                        && outcome.out().isEmpty()
                        && outcome.err().contains(message),
                outcome.toString());
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private Outcome run(String... arguments) throws Exception {
        Process process = start(arguments);
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        Path input = Files.writeString(Files.createTempFile(folder, "input", ".txt"), "piped");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.redirectInput(input.toFile()).start();
    }

    private static Path script(Path path, String text) throws IOException {
        Files.createDirectories(path.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(path, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
