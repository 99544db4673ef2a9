package org.numtower.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes Jackson write a value as its own class is written, where it would otherwise see only the declared interface.
 *
 * <p>Jackson passes an interface's annotations on to every class that implements it, users' classes included. So
 * {@code @JsonValue} on a level would turn their beans into strings, and these serializers, which those classes inherit
 * too, must ask for what the class would get without them. They ask with a type whose first interface is {@link Mask}:
 * of two annotations of one kind, Jackson takes the first that it meets.
 */
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonSerialize(using = Jackson2Serializer.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3Serializer.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonLevel {
    /** Undoes {@link JsonLevel}. */
    @com.fasterxml.jackson.databind.annotation.JsonSerialize
    @tools.jackson.databind.annotation.JsonSerialize
    interface Mask {}
}
