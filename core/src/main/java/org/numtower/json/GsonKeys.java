package org.numtower.json;

/**
 * Tells when Gson is writing a map's key. It calls {@code String.valueOf} on each and consults no adapter, so the stack
 * is the only place where a type whose text is not exact can see that the text is about to be stored.
 */
public final class GsonKeys {
    private static final String MAP_ADAPTER = "com.google.gson.internal.bind.MapTypeAdapterFactory";

    /** The frames above the adapter's: this class's, {@code toString} and {@code String.valueOf}. */
    private static final int FRAMES_ABOVE_ADAPTER = 3;

    private static final boolean GSON_IS_PRESENT = isPresent();

    private GsonKeys() {}

    /** Tells whether the {@code toString} that calls this was asked for a key's name. */
    public static boolean isWritingOne() {
        return GSON_IS_PRESENT
                && StackWalker.getInstance()
                        .walk(frames -> frames.skip(FRAMES_ABOVE_ADAPTER)
                                .limit(1)
                                .anyMatch(frame -> frame.getClassName().startsWith(MAP_ADAPTER)));
    }

    private static boolean isPresent() {
        try {
            Class.forName("com.google.gson.TypeAdapter", false, GsonKeys.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
