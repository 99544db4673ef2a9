package org.numtower.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a built-in number class or a level. The type is written as its {@code toString}, and read by its private static
 * {@code fromJson(String)}, which is also the creator that Jackson calls for a map's keys.
 *
 * <p>This must be the type's first annotation. Reading it initializes {@link Kind}, which links this module to the JSON
 * libraries before a later annotation loads a class that extends one of theirs.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonNumber {
    /** Returns the kind of the type's values. */
    Kind value();

    /** Decides which of Jackson's settings apply to a type, and which bare numbers stand for its values. */
    enum Kind {
        INTEGER,
        FRACTION,
        DECIMAL,
        FLOAT,
        OTHER;

        static {
            ModuleLinks.linkToLibraries();
        }
    }
}
