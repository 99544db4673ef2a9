package org.numtower.cli.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.numtower.cli.data.Encodings;

/** Restores arguments that the JVM could not decode: under {@code LC_ALL=C}, all that are not ASCII. */
public final class RawArguments {
    private static final char LOST = '\uFFFD';

    private RawArguments() {}

    /** Returns the arguments, with those that lost characters read again from the system where it keeps them. */
    public static List<String> repair(String[] arguments) {
        List<String> given = List.of(arguments);
        if (String.join("", given).indexOf(LOST) < 0) {
            return given;
        }
        try {
            return repair(given, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return given;
        }
    }

    /** The command line is the JVM's own words and then ours, each ended by a zero byte. */
    static List<String> repair(List<String> given, byte[] commandLine) {
        String[] words = new String(commandLine, StandardCharsets.ISO_8859_1).split("\0", -1);
        int first = words.length - 1 - given.size();
        if (first < 0) {
            return given;
        }
        List<String> repaired = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            String argument = given.get(i);
            String word = words[first + i];
            if (!asciiPart(word).equals(asciiPart(argument))) {
                return given; // The JVM took them from an @file.
            }
            repaired.add(argument.indexOf(LOST) < 0 ? argument : Encodings.decodeUnmarked(word));
        }
        return repaired;
    }

    private static String asciiPart(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
