package org.numtower.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.Gson;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({
        "com.google.gson.Gson, fromJson, toJson",
        "com.fasterxml.jackson.databind.ObjectMapper, readValue, writeValueAsString",
        "tools.jackson.databind.ObjectMapper, readValue, writeValueAsString"
    })
    void aLibraryOnTheClassPathServesTheModule(Class<?> mapper, String read, String write) throws Exception {
        assertReadsAndWrites(loaderOfModule(), mapper, read, write);
    }

    /** Loads this library afresh as a named module, whose parent loader has the JSON libraries on its class path. */
    private static ClassLoader loaderOfModule() throws URISyntaxException {
        Path classes = Path.of(Fraction.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ModuleFinder finder = ModuleFinder.of(classes);
        Configuration modules =
                ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), List.of("org.numtower"));
        return ModuleLayer.boot()
                .defineModulesWithOneLoader(modules, OptionalLibrariesTest.class.getClassLoader())
                .findLoader("org.numtower");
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
