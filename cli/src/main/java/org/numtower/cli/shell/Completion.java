package org.numtower.cli.shell;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.numtower.formula.session.Session;

/** What Tab offers: names, and after a dot the attributes of what stands before it. Nothing is evaluated. */
final class Completion implements Parser, Completer {
    private static final List<String> COMMANDS = List.of("help", "exit", "quit");

    private final Session session;

    Completion(Session session) {
        this.session = session;
    }

    /** Finds the name before the cursor. JLine's own parser would split and quote words as a Unix shell does. */
    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        return new Name(line, cursor, line.substring(startOfName(line, cursor, false), cursor));
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        for (String name : namesAfter(line.line().substring(0, line.cursor() - line.wordCursor()))) {
            // Business mode's functions are in capitals, but may be typed in any case.
            if ((name.startsWith(line.word())
                            || (name.startsWith(line.word().toUpperCase(Locale.ROOT)) && name.matches("[A-Z_\\d]{2,}")))
                    && (!name.startsWith("__") || !line.word().isEmpty())) {
                candidates.add(new Candidate(name, name, null, null, null, null, false));
            }
        }
    }

    private Collection<String> namesAfter(String before) {
        if (!before.endsWith(".")) {
            SortedSet<String> names = new TreeSet<>(session.names());
            if (before.isBlank()) {
                names.addAll(COMMANDS);
            }
            return names;
        }
        int dot = before.length() - 1;
        String owner = before.substring(startOfName(before, dot, true), dot);
        return session.attributesOf(owner);
    }

    private static int startOfName(String line, int end, boolean dotted) {
        int start = end;
        while (start > 0 && isNamePart(line.charAt(start - 1), dotted)) {
            start--;
        }
        return start;
    }

    private static boolean isNamePart(char c, boolean dotted) {
        return Character.isLetterOrDigit(c) || c == '_' || (dotted && c == '.');
    }

    /** A line as JLine wants it, with the name being typed as its only word. */
    private record Name(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
