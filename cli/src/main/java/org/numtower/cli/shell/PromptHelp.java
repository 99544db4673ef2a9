package org.numtower.cli.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numtower.cli.shell.Channel.Style;
import org.numtower.formula.session.Help;
import org.numtower.formula.session.Help.Topic;
import org.numtower.formula.session.Session;
import org.numtower.formula.session.Settings;

/** The prompt's {@code help} command. Its examples are run as they are shown, so their answers cannot go stale. */
final class PromptHelp {
    /** Matches {@code help}, {@code help gcd}, {@code help(math.gcd)} and {@code ?gcd}, but not {@code help = 1}. */
    private static final Pattern COMMAND = Pattern.compile("(?:help\\b|\\?)\\s*+\\(?\\s*+['\"]?([\\w. ]*+)['\"]?\\)?");

    private static final String ALL_NAMES = "functions";
    private static final List<String> TOUR = List.of(
            "1/3 + 0.25", "0.1(6) * 1½", "2^100", "8^(1/3)", "sqrt(2)", "sum(1/n for n in range(1, 5))", "mixed(22/7)");
    private static final String KEYS = """
            x = 1/3 sets a variable, and _ is the last result.
            digits 50 keeps pi, roots and other functions exact, and shows 50 digits.
            Tab completes, Up and Ctrl-R recall, Ctrl-C stops, Ctrl-D or exit leaves.
            help functions lists the functions; help NAME explains one.
            """;

    private static final List<String> BUSINESS_TOUR = List.of(
            "200 * (1 + 19%)",
            "ROUND(1.50 * 19%, 2)",
            "IF(12 >= 10, 'bulk', 'single')",
            "SUM(n * 2.5 for n in [1, 2, 3])",
            "DATE(2024, 2, 28) + 2");
    private static final String BUSINESS_KEYS =
            "price := 19.99 sets a variable, and _ is the last result.\n" + KEYS.substring(KEYS.indexOf("Tab"));

    /** The mode of the examples. Those of Python's functions are written for exact mode. */
    private final String mode;

    private final Help help;
    private final Channel out;
    private final int width;

    PromptHelp(Channel out, String mode, int columns) {
        this.mode = mode.equals(Settings.PYTHON) ? Settings.EXACT : mode;
        this.help = new Help(this.mode);
        this.out = out;
        this.width = columns < 40 ? 80 : Math.min(columns, 100);
    }

    /** If the line asks for help, returns on what: empty text for help in general. */
    static Optional<String> subjectOf(String line) {
        Matcher command = COMMAND.matcher(line.strip());
        return command.matches() ? Optional.of(command.group(1).strip()) : Optional.empty();
    }

    /** Returns the help on a name, or failing that a list of the topics that mention it. */
    String on(String subject) {
        if (subject.isEmpty()) {
            boolean isBusiness = mode.equals(Settings.BUSINESS);
            return "Examples, in " + mode + " mode:\n" + examples(isBusiness ? BUSINESS_TOUR : TOUR) + "\n"
                    + (isBusiness ? BUSINESS_KEYS : KEYS);
        }
        if (subject.equals(ALL_NAMES)) {
            return index(help.topics());
        }
        return help.find(subject).map(this::page).orElseGet(() -> search(subject));
    }

    private String page(Topic topic) {
        return out.paint(Style.ACCENT, topic.signature()) + "\n" + wrap(topic.summary())
                + examples(List.of(topic.example()));
    }

    private String search(String subject) {
        String word = subject.toLowerCase(Locale.ROOT);
        List<Topic> found = help.topics().stream()
                .filter(topic -> String.join(" ", topic.name(), topic.family(), topic.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(word))
                .toList();
        return found.isEmpty() ? "No help on " + subject + "; help " + ALL_NAMES + " lists the names.\n" : index(found);
    }

    private String index(List<Topic> topics) {
        Map<String, List<String>> families = new LinkedHashMap<>();
        for (Topic topic : topics) {
            families.computeIfAbsent(topic.family(), family -> new ArrayList<>())
                    .add(topic.name());
        }
        StringBuilder text = new StringBuilder();
        families.forEach((family, names) ->
                text.append(out.paint(Style.ACCENT, family)).append('\n').append(wrap(String.join(" ", names))));
        return text.toString();
    }

    /** Lays out each example beside its answer, from a session of its own so that the user's is not touched. */
    private String examples(List<String> examples) {
        int column = examples.stream().mapToInt(String::length).max().orElse(0) + 4;
        StringBuilder text = new StringBuilder();
        Session session = new Session(Settings.of(mode), new Session.Listener() {
            @Override
            public void print(String printed) {
                text.append(printed.strip());
            }

            @Override
            public void warn(String message, int at) {}
        });
        for (String example : examples) {
            text.append("  ").append(example).append(" ".repeat(column - example.length()));
            int answerStart = text.length();
            session.execute(example).ifPresent(result -> text.append(Display.of(result, out)));
            text.append(text.length() == answerStart ? "None\n" : "\n");
        }
        return text.toString();
    }

    /** Breaks words into indented rows that fit the terminal. */
    private String wrap(String words) {
        StringBuilder text = new StringBuilder(" ");
        int rowStart = 0;
        for (String word : words.split(" ", -1)) {
            if (text.length() - rowStart + 1 + word.length() >= width) {
                rowStart = text.append('\n').length();
                text.append(' ');
            }
            text.append(' ').append(word);
        }
        return text.append('\n').toString();
    }
}
