package org.numtower.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numtower.cli.Main;
import org.numtower.cli.docs.ManualPage.Line;

/**
 * A calculator command from a {@code console} block, and the lines that the page shows under it.
 *
 * <p>The command is {@code ./numtower} with its arguments, perhaps after {@code echo ... |} or {@code printf ... |},
 * and perhaps before {@code | cat}. Any other use of the calculator is an error, so that none goes unchecked.
 */
record Transcript(String place, String command, List<String> output) {
    private static final String PROMPT = "$ ";
    private static final String CALCULATOR = "./numtower";
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final Pattern EXPANDED_BY_SHELL = Pattern.compile("[*?;&<>()$`\\\\\\[\\]{}|]");

    static List<Transcript> in(ManualPage page) {
        List<Transcript> all = new ArrayList<>();
        for (ManualPage.Block block : page.blocksIn("console")) {
            List<String> output = new ArrayList<>();
            for (Line line : block.lines()) {
                if (line.text().startsWith(PROMPT)) {
                    output = new ArrayList<>();
                    all.add(new Transcript(line.place(), line.text().substring(PROMPT.length()), output));
                } else {
                    output.add(line.text());
                }
            }
        }
        all.removeIf(transcript -> !transcript.command.contains(CALCULATOR));
        return all;
    }

    String expected() {
        return String.join("\n", output).stripTrailing();
    }

    /** Runs the command in this process, and returns both of its output streams as one. */
    String actual() {
        List<List<String>> stages = pipeline();
        if (stages.get(stages.size() - 1).equals(List.of("cat"))) {
            stages.remove(stages.size() - 1);
        }
        String input = stages.size() == 2 ? outputOf(stages.remove(0)) : "";
        List<String> call = stages.get(0);
        if (stages.size() != 1 || call.indexOf(CALCULATOR) != 0) {
            throw unsupported();
        }
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        Main.run(call.subList(1, call.size()), new ByteArrayInputStream(input.getBytes(UTF_8)), both, both);
        return String.join("\n", both.toString(UTF_8).lines().toList()).stripTrailing();
    }

    private List<List<String>> pipeline() {
        List<List<String>> stages = new ArrayList<>(List.of(new ArrayList<>()));
        Matcher words = WORD.matcher(command);
        while (words.find() && !words.group().startsWith("#")) {
            Matcher quotes = QUOTED.matcher(words.group());
            if (words.group().equals("|")) {
                stages.add(new ArrayList<>());
            } else if (EXPANDED_BY_SHELL.matcher(quotes.replaceAll("")).find()) {
                throw unsupported();
            } else {
                stages.get(stages.size() - 1).add(quotes.replaceAll("$1$2"));
            }
        }
        return stages;
    }

    private String outputOf(List<String> source) {
        List<String> arguments = source.subList(1, source.size());
        if (source.get(0).equals("echo")) {
            return String.join(" ", arguments) + "\n";
        }
        if (source.get(0).equals("printf") && arguments.get(0).equals("%s\\n")) {
            return String.join("\n", arguments.subList(1, arguments.size())) + "\n";
        }
        if (source.get(0).equals("printf") && arguments.size() == 1) {
            return arguments.get(0).replace("\\n", "\n").replace("%%", "%");
        }
        throw unsupported();
    }

    private IllegalArgumentException unsupported() {
        return new IllegalArgumentException(place + ": this command cannot be checked without a shell: " + command);
    }
}
