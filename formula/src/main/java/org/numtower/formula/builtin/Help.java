package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static List<Topic> load() {
        List<Topic> topics = new ArrayList<>();
        for (Family family : Family.values()) {
            for (Builtin builtin : family.members()) {
                topics.add(builtin.topic(family.heading()));
            }
        }
        return List.copyOf(topics);
    }
}
