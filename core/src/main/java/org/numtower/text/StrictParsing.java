package org.numtower.text;

import java.text.DecimalFormat;

/** Reaches the strict parsing that {@link DecimalFormat} gained in JDK 23, from code that is compiled for JDK 17. */
public final class StrictParsing {
    private static final boolean AVAILABLE = Runtime.version().feature() >= 23;

    private StrictParsing() {}

    /** Tells whether a format parses strictly. */
    public static boolean isOn(DecimalFormat format) {
        try {
            return AVAILABLE
                    && (Boolean) DecimalFormat.class.getMethod("isStrict").invoke(format);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("DecimalFormat.isStrict cannot be called", e);
        }
    }

    /** Turns strict parsing on or off. To turn it on before JDK 23 is an {@link UnsupportedOperationException}. */
    public static void set(DecimalFormat format, boolean strict) {
        if (AVAILABLE) {
            try {
                DecimalFormat.class.getMethod("setStrict", boolean.class).invoke(format, strict);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("DecimalFormat.setStrict cannot be called", e);
            }
        } else if (strict) {
            throw new UnsupportedOperationException("strict parsing needs JDK 23 or later");
        }
    }
}
