package org.numtower.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The page of published figures, whose generated sections lie between markers. */
final class Page {
    private static final Path FILE = Path.of("docs", "performance.md");

    private Page() {}

    /** Prints a report, and puts it into its section of the page if asked to. */
    static void publish(String section, String report, boolean write) throws IOException {
        String text = report + "\n" + machine() + "\n";
        System.out.print("\n" + text);
        if (write) {
            Files.writeString(FILE, replaceSection(Files.readString(FILE), section, text));
            System.err.println("Wrote " + FILE);
        }
    }

    static void writeBeside(String name, String content) throws IOException {
        Files.writeString(FILE.resolveSibling(name), content);
    }

    /** Returns the page with a section replaced, or added at the end if the page lacks it. */
    static String replaceSection(String page, String section, String text) {
        String begin = "<!-- begin " + section + " -->\n";
        String end = "<!-- end " + section + " -->\n";
        int from = page.indexOf(begin);
        int to = page.indexOf(end, from);
        String marked = begin + "\n" + text + "\n" + end;
        if (from < 0 || to < 0) {
            return page + "\n" + marked;
        }
        return page.substring(0, from) + marked + page.substring(to + end.length());
    }

    private static String machine() throws IOException {
        String peers = System.getProperty("peer.versions", "");
        return "Measured on " + processor().orElse(System.getProperty("os.arch")) + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, with JDK " + System.getProperty("java.version")
                + peers + ".";
    }

    private static Optional<String> processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        if (!Files.isReadable(info)) {
            return Optional.empty();
        }
        try (Stream<String> lines = Files.lines(info)) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        }
    }
}
