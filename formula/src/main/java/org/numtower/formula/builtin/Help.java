package org.numtower.formula.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.numtower.formula.value.Type;

/** One line of help, and an example, for each function and method. */
public final class Help {
    /**
     * What there is to say about one function.
     *
     * @param name such as {@code sqrt} or {@code Fraction.limit_denominator}
     * @param family the heading that it is listed under
     * @param example an expression for exact mode
     */
    public record Topic(String name, String family, String signature, String summary, String example) {}

    private static final List<Topic> TOPICS = load();

    private Help() {}

    /** Returns all the topics, family by family. */
    public static List<Topic> topics() {
        return TOPICS;
    }

    /** Returns the topic with a name, or else the first with the same last part: {@code math.sqrt} finds sqrt. */
    public static Optional<Topic> find(String name) {
        return TOPICS.stream()
                .filter(topic -> topic.name().equals(name))
                .findFirst()
                .or(() -> TOPICS.stream()
                        .filter(topic -> lastPart(topic.name()).equals(lastPart(name)))
                        .findFirst());
    }

    /** In the resource, a line with no tab names a family. Any other has a name, a summary and an example. */
    private static List<Topic> load() {
        List<Topic> topics = new ArrayList<>();
        String family = "";
        for (String line : resource().lines().toList()) {
            String[] fields = line.split("\t", -1);
            if (fields.length == 1) {
                family = line;
            } else {
                topics.add(new Topic(fields[0], family, signature(fields[0]), fields[1], fields[2]));
            }
        }
        return List.copyOf(topics);
    }

    private static String resource() {
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("help.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes the signature from the function itself, so that the two cannot disagree. */
    private static String signature(String name) {
        int dot = name.indexOf('.');
        Object function = Builtins.find(dot < 0 ? name : name.substring(0, dot));
        if (function instanceof PythonModule library) {
            function = library.find(lastPart(name));
        } else if (function instanceof Type type) {
            function = dot < 0 ? TypeFunction.of(type) : Attributes.member(type, lastPart(name));
        }
        return name.substring(0, dot + 1) + ((Builtin) Objects.requireNonNull(function, name)).signature();
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
