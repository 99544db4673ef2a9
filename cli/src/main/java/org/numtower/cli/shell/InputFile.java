package org.numtower.cli.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that the command line names, or standard input for "-". */
final class InputFile {
    static final String STANDARD_INPUT = "-";

    private final String path;

    InputFile(String path) {
        this.path = path;
    }

    /** Returns what messages call it. */
    String name() {
        return path.equals(STANDARD_INPUT) ? "standard input" : path;
    }

    /** Returns a stream for the caller to close, or null for standard input, which stays open. */
    @Nullable
    InputStream open() throws IOException {
        if (path.equals(STANDARD_INPUT)) {
            return null;
        }
        try {
            Path file = Path.of(path);
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder, not a file");
            }
            return Files.newInputStream(file);
        } catch (InvalidPathException e) {
            throw new IOException("this system or locale does not allow that name", e);
        }
    }

    /** Returns the message for a failure to open or to read it. */
    String cannotRead(IOException e) {
        return "cannot read " + name() + ": " + reason(e);
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }
}
