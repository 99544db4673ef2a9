package org.numtower.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.Gson;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Rational;

/** The library in a class loader that has one of the JSON libraries, or none. */
class OptionalLibrariesTest {
    /** Returns a loader of this library and of the jars that hold some classes. */
    private static URLClassLoader loaderWith(Class<?>... libraries) {
        URL[] jars = Stream.concat(Stream.of(Fraction.class), Stream.of(libraries))
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        return new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
    }

    @Test
    void withNoneTheTypesRunAndCanBeInspected() throws Exception {
        try (URLClassLoader loader = loaderWith()) {
            for (String name : new String[] {"Int", "Fraction", "Float64", "Complex128", "Decimal"}) {
                Class<?> type = loader.loadClass("org.numtower." + name);
                Object value = type.getMethod("valueOf", String.class).invoke(null, "-3");
                assertEquals(false, type.getMethod("isZero").invoke(value));
                // Frameworks read annotations, and the annotations on those.
                assertEquals(1, type.getAnnotations().length, name);
                assertEquals(2, type.getAnnotations()[0].annotationType().getAnnotations().length, name);
            }
        }
    }

    @Test
    void gsonWorksAlone() throws Exception {
        try (URLClassLoader loader = loaderWith(Gson.class)) {
            assertReadsAndWrites(loader, Gson.class, "fromJson", "toJson");
        }
    }

    @Test
    void jackson2WorksAlone() throws Exception {
        Class<?> mapper = com.fasterxml.jackson.databind.ObjectMapper.class;
        try (URLClassLoader loader = loaderWith(mapper, com.fasterxml.jackson.core.JsonParser.class, JsonValue.class)) {
            assertReadsAndWrites(loader, mapper, "readValue", "writeValueAsString");
        }
    }

    @Test
    void jackson3WorksAlone() throws Exception {
        Class<?> mapper = tools.jackson.databind.ObjectMapper.class;
        try (URLClassLoader loader = loaderWith(mapper, tools.jackson.core.JsonParser.class, JsonValue.class)) {
            assertReadsAndWrites(loader, mapper, "readValue", "writeValueAsString");
        }
    }

    private static void assertReadsAndWrites(ClassLoader loader, Class<?> mapperType, String read, String write)
            throws ReflectiveOperationException {
        Class<?> type = loader.loadClass(mapperType.getName());
        Object mapper = type.getConstructor().newInstance();
        Object value = type.getMethod(read, String.class, Class.class)
                .invoke(mapper, "0.5", loader.loadClass(Rational.class.getName()));
        assertEquals("\"1/2\"", type.getMethod(write, Object.class).invoke(mapper, value));
    }
}
