package org.numtower.cli.docs;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles the Java examples of many pages at once, and runs them. */
final class ExampleRunner {
    private ExampleRunner() {}

    /** Returns, for each page that has Java blocks, what is wrong with them. */
    static Map<String, List<String>> check(List<ManualPage> pages, Path classes)
            throws IOException, ReflectiveOperationException {
        Map<JavaExamples, Claims> claims = new LinkedHashMap<>();
        for (ManualPage page : pages) {
            if (!page.blocksIn("java").isEmpty()) {
                claims.put(new JavaExamples(page, "Examples" + claims.size()), new Claims());
            }
        }
        List<JavaExamples> sound = new ArrayList<>(claims.keySet());
        // One error stops the compiler from writing any class, so the pages without errors go again.
        while (!sound.isEmpty() && !compile(sound, classes, claims)) {
            sound.removeIf(examples -> !claims.get(examples).failures().isEmpty());
        }
        URL[] path = {classes.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, ExampleRunner.class.getClassLoader())) {
            for (JavaExamples examples : sound) {
                run(examples, loader, claims.get(examples));
            }
        }
        Map<String, List<String>> failures = new LinkedHashMap<>();
        claims.forEach((examples, made) -> failures.put(examples.page().name(), made.failures()));
        return failures;
    }

    private static boolean compile(List<JavaExamples> sources, Path classes, Map<JavaExamples, Claims> claims) {
        List<String> options =
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString());
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, sources)
                .call();
        for (Diagnostic<? extends JavaFileObject> problem : diagnostics.getDiagnostics()) {
            if (problem.getKind() == Diagnostic.Kind.ERROR) {
                if (!(problem.getSource() instanceof JavaExamples source)) {
                    throw new IllegalStateException(problem.toString());
                }
                String place = source.placeOf(problem.getLineNumber());
                claims.get(source).failed(place, "code that compiles", problem.getMessage(Locale.ROOT));
            }
        }
        return compiled;
    }

    private static void run(JavaExamples examples, ClassLoader loader, Claims claims)
            throws ReflectiveOperationException {
        // Frameworks look for an example's classes through this loader.
        ClassLoader outer = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass(examples.className())
                    .getMethod("run", Claims.class)
                    .invoke(null, claims);
        } catch (InvocationTargetException e) {
            String place = examples.page().name();
            for (StackTraceElement frame : e.getCause().getStackTrace()) {
                if (frame.getClassName().equals(examples.className())) {
                    place = examples.placeOf(frame.getLineNumber());
                }
            }
            claims.failed(place, "no exception", e.getCause());
        } finally {
            Thread.currentThread().setContextClassLoader(outer);
        }
    }
}
