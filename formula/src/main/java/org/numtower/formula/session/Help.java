package org.numtower.formula.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.call.Builtin;

/** One line of help, and an example, for each function and method. */
public final class Help {
    /**
     * What there is to say about one function.
     *
     * @param name such as {@code sqrt} or {@code Fraction.limit_denominator}
     * @param family the heading that it is listed under
     * @param example an expression that calls the function
     */
    public record Topic(String name, String family, String signature, String summary, String example) {}

    private final List<Topic> topics = new ArrayList<>();

    /** Takes the name of a mode. */
    public Help(String mode) {
        Modes.named(mode).builtins().forEach((heading, builtins) -> {
            for (Builtin builtin : builtins) {
                topics.add(new Topic(
                        builtin.qualifiedName(), heading, builtin.declaration(), builtin.summary(), builtin.example()));
            }
        });
    }

    /** Returns all the topics, family by family. */
    public List<Topic> topics() {
        return Collections.unmodifiableList(topics);
    }

    /** Returns the topic with a name, or else the first with the same last part: {@code math.sqrt} finds sqrt. */
    public Optional<Topic> find(String name) {
        return topics.stream()
                .filter(topic -> topic.name().equals(name))
                .findFirst()
                .or(() -> topics.stream()
                        .filter(topic -> lastPart(topic.name()).equals(lastPart(name))
                                || topic.name().equals(name.toUpperCase(Locale.ROOT)))
                        .findFirst());
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
