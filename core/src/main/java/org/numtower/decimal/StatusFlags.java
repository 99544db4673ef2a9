package org.numtower.decimal;

/** Gathers the signals of intermediate results, which must not reach the caller's flags or traps. */
final class StatusFlags implements Signals {
    private final Context caller;
    private int raised;

    StatusFlags(Context caller) {
        this.caller = caller;
    }

    int raised() {
        return raised;
    }

    @Override
    public void raise(int signals, String cause) {
        raised |= signals;
    }

    @Override
    public RuntimeException pastLimit(String message) {
        return caller.pastLimit(message);
    }
}
