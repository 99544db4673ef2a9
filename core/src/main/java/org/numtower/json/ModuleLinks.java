package org.numtower.json;

import java.util.List;

/**
 * Joins this module to a JSON library on the class path. A module descriptor cannot name the class path, so without this
 * the adapters could not extend the library's classes, nor the library create the adapters.
 */
final class ModuleLinks {
    /** A class from each jar that the adapters use. */
    private static final List<String> LIBRARY_CLASSES = List.of(
            "com.google.gson.TypeAdapter",
            "com.fasterxml.jackson.annotation.JsonFormat",
            "com.fasterxml.jackson.core.JsonToken",
            "com.fasterxml.jackson.databind.JavaType",
            "tools.jackson.core.JsonToken",
            "tools.jackson.databind.JavaType");

    private ModuleLinks() {}

    static void linkToLibraries() {
        Module own = ModuleLinks.class.getModule();
        if (own.isNamed()) {
            for (String name : LIBRARY_CLASSES) {
                link(own, name);
            }
        }
    }

    private static void link(Module own, String className) {
        Module library;
        try {
            library = Class.forName(className, false, own.getClassLoader()).getModule();
        } catch (ClassNotFoundException | LinkageError absent) {
            return;
        }
        own.addReads(library).addExports(ModuleLinks.class.getPackageName(), library);
        if (className.contains(".databind.")) {
            own.addOpens("org.numtower", library).addOpens("org.numtower.real", library);
        }
    }
}
