package org.numtower.formula.builtin;

import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.Notation;

/** The modes in which a run can start. Each is made when it is asked for, so that a short run loads only its own. */
public final class Modes {
    private Modes() {}

    public static Mode exact() {
        return new ExactMode();
    }

    public static Mode python() {
        return new PythonMode(new Notation(false));
    }

    public static Mode business() {
        return new BusinessMode();
    }

    /** Takes a mode's {@linkplain Mode#name name}. */
    public static Mode named(String name) {
        return switch (name) {
            case "exact" -> exact();
            case "Python" -> python();
            case "business" -> business();
            default -> throw new IllegalArgumentException("there is no mode " + name);
        };
    }
}
