package org.numtower.formula.value;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a program's own that it has opened to formulas, besides records.
 *
 * @param converters what turns an instance of each class into a value that a formula can use, in the order of trial
 * @param withGetters the classes whose getters may be read
 */
public record HostTypes(Map<Class<?>, Function<Object, ?>> converters, List<Class<?>> withGetters) {
    public static final HostTypes NONE = new HostTypes(Map.of(), List.of());

    private static final ClassValue<Map<String, Method>> COMPONENTS = new Accessors(false);
    private static final ClassValue<Map<String, Method>> GETTERS = new Accessors(true);

    public HostTypes {
        converters = Collections.unmodifiableMap(new LinkedHashMap<>(converters));
        withGetters = List.copyOf(withGetters);
    }

    public @Nullable Function<Object, ?> converterOf(Class<?> type) {
        if (converters.isEmpty()) {
            return null;
        }
        for (Map.Entry<Class<?>, Function<Object, ?>> converter : converters.entrySet()) {
            if (converter.getKey().isAssignableFrom(type)) {
                return converter.getValue();
            }
        }
        return null;
    }

    /** Returns the only methods that a formula may call on an instance of a class, by field, or null if it has no fields. */
    public @Nullable Map<String, Method> accessorsOf(Class<?> type) {
        if (type.getSuperclass() == Record.class) {
            return COMPONENTS.get(type);
        }
        for (Class<?> opened : withGetters) {
            if (opened.isAssignableFrom(type)) {
                return GETTERS.get(opened);
            }
        }
        return null;
    }

    private static final class Accessors extends ClassValue<Map<String, Method>> {
        private final boolean areGetters;

        Accessors(boolean areGetters) {
            this.areGetters = areGetters;
        }

        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new LinkedHashMap<>(areGetters ? getters(type) : Map.of());
            for (RecordComponent component : areGetters ? new RecordComponent[0] : type.getRecordComponents()) {
                accessors.put(component.getName(), component.getAccessor());
            }
            for (Method accessor : accessors.values()) {
                accessor.trySetAccessible(); // If this fails, so does a read, which then says why.
            }
            return accessors;
        }

        private static Map<String, Method> getters(Class<?> type) {
            Map<String, Method> getters = new TreeMap<>();
            for (Method method : type.getMethods()) {
                String name = method.getName();
                int prefix = name.startsWith("get")
                        ? 3
                        : name.startsWith("is") && method.getReturnType() == boolean.class ? 2 : name.length();
                if (prefix < name.length()
                        && Character.isUpperCase(name.charAt(prefix))
                        && method.getParameterCount() == 0
                        && method.getReturnType() != void.class
                        && method.getDeclaringClass() != Object.class
                        && !Modifier.isStatic(method.getModifiers())) {
                    // As in JavaBeans, getVAT is VAT and getPrice is price.
                    boolean isAcronym = prefix + 1 < name.length() && Character.isUpperCase(name.charAt(prefix + 1));
                    String field = isAcronym
                            ? name.substring(prefix)
                            : Character.toLowerCase(name.charAt(prefix)) + name.substring(prefix + 1);
                    getters.merge(field, method, (first, second) -> first.isBridge() ? second : first);
                }
            }
            return getters;
        }
    }
}
