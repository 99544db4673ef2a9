package org.numtower.cli.shell;

/** A wrong call: an unknown option, a bad value, or options that do not go together. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
