package org.numtower.cli.docs;

import java.util.ArrayList;
import java.util.List;

/** Collects the claims of a page that do not hold. It is public because the compiled examples call it. */
public final class Claims {
    private final List<String> failures = new ArrayList<>();

    /** Checks that a value prints as the page says. */
    public void gave(String place, String expected, Object actual) {
        if (!expected.equals(String.valueOf(actual))) {
            failed(place, expected, actual);
        }
    }

    /** Checks an exception against its own name or a superclass's, and against a message if one follows a colon. */
    public void threw(String place, String expected, Exception thrown) {
        for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
            String name = type.getSimpleName();
            if (expected.equals(name) || expected.equals(name + ": " + thrown.getMessage())) {
                return;
            }
        }
        failed(place, expected, thrown);
    }

    /** Records a claim that does not hold. */
    public void failed(String place, String expected, Object actual) {
        failures.add(place + ": expected " + expected + " but got " + actual);
    }

    List<String> failures() {
        return failures;
    }
}
