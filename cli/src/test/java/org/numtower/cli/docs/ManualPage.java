package org.numtower.cli.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Markdown page of the manual, reduced to its fenced blocks. */
record ManualPage(String name, List<Block> blocks) {
    private static final String FENCE = "```";

    record Block(String language, List<Line> lines) {}

    /** A line of a block, and where to find it, as in {@code docs/exact.md:12}. */
    record Line(String place, String text) {}

    /** Reads the README, any page beside it, and every page under {@code docs}. */
    static List<ManualPage> readAll(Path root) throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        try (Stream<Path> top = Files.list(root);
                Stream<Path> docs = Files.walk(root.resolve("docs"))) {
            for (Path file : Stream.concat(top, docs)
                    .sorted()
                    .filter(path -> path.toString().endsWith(".md"))
                    .toList()) {
                pages.add(parse(root.relativize(file).toString(), Files.readString(file)));
            }
        }
        return pages;
    }

    static ManualPage parse(String name, String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String opening = lines.get(i);
            if (opening.strip().startsWith(FENCE)) {
                int indent = opening.indexOf(FENCE);
                List<Line> body = new ArrayList<>();
                while (++i < lines.size() && !lines.get(i).strip().equals(FENCE)) {
                    String text = lines.get(i);
                    body.add(new Line(name + ":" + (i + 1), text.substring(Math.min(indent, text.length()))));
                }
                blocks.add(new Block(opening.strip().substring(FENCE.length()), body));
            }
        }
        return new ManualPage(name, blocks);
    }

    List<Block> blocksIn(String language) {
        return blocks.stream()
                .filter(block -> block.language().equals(language))
                .toList();
    }
}
