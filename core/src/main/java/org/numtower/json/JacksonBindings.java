package org.numtower.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives Jackson this package's serializers and deserializers, with nothing to register. It stands on one empty interface
 * above every number.
 *
 * <p>Jackson passes an interface's annotations on to users' classes too, and prefers them to what a user's module has
 * registered. So each serializer and deserializer first asks what the type would get without that interface (see {@link
 * Jackson2Types}). It does the work itself only for a built-in number that nobody has configured.
 */
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonSerialize(
        using = Jackson2Serializer.class,
        keyUsing = Jackson2Serializer.ForKeys.class)
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Deserializer.class)
@tools.jackson.databind.annotation.JsonSerialize(
        using = Jackson3Serializer.class,
        keyUsing = Jackson3Serializer.ForKeys.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Deserializer.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JacksonBindings {}
