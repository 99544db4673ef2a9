package org.numtower.cli.shell;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Which of the standard streams are terminals.
 *
 * @param colour whether text on those terminals may be coloured
 */
public record Terminals(boolean input, boolean output, boolean error, boolean colour) {
    /** Pipes or files all round. */
    public static final Terminals NONE = new Terminals(false, false, false, false);

    /** Set by the launcher to the descriptors that are terminals, such as "02". */
    private static final String PROPERTY = "numtower.terminals";

    /** Looks at this process's streams. */
    public static Terminals detect() {
        return of(isTerminal(0), isTerminal(1), isTerminal(2), System.getenv());
    }

    static Terminals of(boolean input, boolean output, boolean error, Map<String, String> environment) {
        boolean colour = environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
        return new Terminals(input, output, error, colour);
    }

    // Java cannot ask about one stream, so this takes the launcher's word, then Linux's, then the console's.
    private static boolean isTerminal(int descriptor) {
        String known = System.getProperty(PROPERTY);
        if (known != null) {
            return known.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /** Whether input and output are both terminals. JDK 22 to 24 have a console even where they are not. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}
