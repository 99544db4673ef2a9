package org.numtower.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes Jackson write a value type as a string. Jackson 3 ignores {@code @JsonValue} on a {@link Number}, and would
 * write a bare {@code 1/2}, which is not JSON. The two empty annotations mask those of {@link JsonLevel}.
 *
 * <p>These are wrapped in an annotation with no elements because, put on a public class, they would make javac warn of
 * an unknown enum constant in every project that lacks Jackson.
 */
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonSerialize
@tools.jackson.databind.annotation.JsonSerialize
@JsonFormat(shape = JsonFormat.Shape.STRING)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonString {}
