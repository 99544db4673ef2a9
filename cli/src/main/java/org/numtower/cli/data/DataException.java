package org.numtower.cli.data;

import java.io.IOException;

/** A file that was opened, but whose contents cannot be used. The message does not name the file. */
public final class DataException extends IOException {
    private static final long serialVersionUID = 1L;

    DataException(String message) {
        super(message);
    }
}
