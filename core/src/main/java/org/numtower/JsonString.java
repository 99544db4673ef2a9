package org.numtower;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes Jackson write a {@link Number} as a string. Jackson 3 ignores {@code @JsonValue} on one, and would write a bare
 * {@code 1/2}, which is not JSON.
 *
 * <p>The format is wrapped in an annotation with no elements because, put on a public class, it would make javac warn of
 * an unknown enum constant in every project that lacks Jackson.
 */
@JacksonAnnotationsInside
@JsonFormat(shape = JsonFormat.Shape.STRING)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface JsonString {}
