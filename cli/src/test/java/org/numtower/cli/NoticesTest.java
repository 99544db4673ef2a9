package org.numtower.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever the calculator's jar bundles must be named in its notices, with its licence at hand. */
class NoticesTest {
    /** A dependency with no scope, which is the kind that is bundled. */
    private static final Pattern BUNDLED = Pattern.compile(
            "<dependency>\\s*<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>\\s*<version>.*+\\s*+(?!<scope>test)");

    @Test
    void everyBundledLibraryIsNamed() throws IOException {
        String notices = notices();
        List<String> bundled = BUNDLED.matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .map(match -> match.group(1) + ":" + match.group(2))
                .toList();
        assertFalse(bundled.isEmpty());
        assertEquals(bundled, bundled.stream().filter(notices::contains).toList());
    }

    @Test
    void everyLicenceThatIsNamedIsThere() throws IOException {
        for (MatchResult file : Pattern.compile("META-INF/[\\w/.-]+")
                .matcher(notices())
                .results()
                .toList()) {
            assertNotNull(Main.class.getResource("/" + file.group()), file.group());
        }
    }

    private static String notices() throws IOException {
        try (InputStream in = Main.class.getResourceAsStream("/META-INF/THIRD-PARTY-NOTICES.txt")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
