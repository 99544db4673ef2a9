package org.numtower.cli.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the page on other libraries, apart from the rest of the manual, since they take seconds to start. */
class LibrariesPageTest {
    /** A logger keeps its level only while it is held. */
    private static final List<Logger> TALKATIVE =
            List.of(Logger.getLogger("org.hibernate"), Logger.getLogger("org.eclipse.yasson"));

    static boolean covers(ManualPage page) {
        return page.name().endsWith("libraries.md");
    }

    @Test
    void examplesGiveWhatTheyClaim(@TempDir Path classes) throws Exception {
        TALKATIVE.forEach(logger -> logger.setLevel(Level.OFF));
        List<ManualPage> pages = ManualPage.readAll(Path.of("..")).stream()
                .filter(LibrariesPageTest::covers)
                .toList();
        assertEquals(
                List.of(List.of()),
                List.copyOf(ExampleRunner.check(pages, classes).values()));
    }
}
