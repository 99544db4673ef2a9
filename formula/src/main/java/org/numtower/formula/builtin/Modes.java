package org.numtower.formula.builtin;

import java.util.List;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.Notation;

/** The modes in which a run can start. */
public final class Modes {
    public static final Mode EXACT = new ExactMode();
    public static final Mode PYTHON = new PythonMode(new Notation(false));
    public static final Mode BUSINESS = new BusinessMode();
    public static final List<Mode> ALL = List.of(EXACT, PYTHON, BUSINESS);

    private Modes() {}

    /** Takes a mode's name in any letter case. */
    public static Mode named(String name) {
        for (Mode mode : ALL) {
            if (mode.name().equalsIgnoreCase(name)) {
                return mode;
            }
        }
        throw new IllegalArgumentException("there is no mode " + name);
    }
}
