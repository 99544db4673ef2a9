package org.numtower.formula.eval;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.Attributes;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Lexer;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.JavaValues;

/** The paths that a formula reads, and checks of them against a description of data that does not exist yet. */
public final class DataCheck {
    /** Each problem costs a search for the nearest name, and nobody reads more than these. */
    private static final int MAX_PROBLEMS = 20;

    private final List<DataPath> paths;
    private final FormulaRules rules;

    DataCheck(List<DataPath> paths, FormulaRules rules) {
        this.paths = paths;
        this.rules = rules;
    }

    /** Returns the paths that are not just the way to another. */
    public Set<String> paths() {
        Set<String> ends = new LinkedHashSet<>();
        paths.forEach(path -> ends.add(path.toString()));
        paths.forEach(
                path -> ends.remove(path.parent() == null ? null : path.parent().toString()));
        return Collections.unmodifiableSet(ends);
    }

    /** Takes the variables or the paths that will exist. Whatever lies below the end of one is taken on trust. */
    public List<CalculatorException> against(Collection<String> names) {
        Map<String, Set<String>> stepsAfter = new HashMap<>();
        for (String name : names) {
            StringBuilder parent = new StringBuilder();
            for (String step : name.split("(?=[.\\[])", -1)) {
                stepsAfter
                        .computeIfAbsent(parent.toString(), key -> new LinkedHashSet<>())
                        .add(step.startsWith(".") ? step.substring(1) : step);
                parent.append(step);
            }
        }
        return problems(path -> {
            Set<String> known = path.parent() == null
                    ? stepsAfter.getOrDefault("", Set.of())
                    : stepsAfter.get(path.parent().toString());
            return known == null || path.name() == null || hasName(known, path.name()) ? null : unknown(path, known);
        });
    }

    /** Takes a class whose fields are the variables. */
    public List<CalculatorException> against(Class<?> variables) {
        if (rules.types().accessorsOf(variables) == null) {
            throw new IllegalArgumentException(
                    variables.getName() + " is neither a record nor a class whose getters may be read");
        }
        return problems(path -> {
            Type owner = variables;
            List<DataPath> steps = path.steps();
            for (DataPath step : steps.subList(0, steps.size() - 1)) {
                owner = Objects.requireNonNullElse(typeAfter(owner, step), Object.class);
            }
            Type type = typeAfter(owner, path);
            if (type == null) {
                Map<String, Method> fields = rules.types().accessorsOf(classOf(owner));
                return fields != null
                        ? unknown(path, fields.keySet())
                        : path.parent()
                                + (path.name() == null
                                        ? " is not a list"
                                        : isList(classOf(owner))
                                                ? " is a list; read the field of each item in a loop"
                                                : " has no fields");
            }
            return JavaValues.mayBeUsable(classOf(type), rules.types())
                    ? null
                    : JavaValues.whyUnusable(classOf(type), path);
        });
    }

    private List<CalculatorException> problems(Function<DataPath, @Nullable String> problemOf) {
        Set<String> seen = new HashSet<>();
        List<CalculatorException> problems = new ArrayList<>();
        for (DataPath path : paths) {
            String problem = problems.size() < MAX_PROBLEMS && seen.add(path.toString()) ? problemOf.apply(path) : null;
            if (problem != null) {
                problems.add(ErrorKind.NAME.error(problem, path.column()));
            }
        }
        return problems;
    }

    /** Returns the type that a step leads to: {@code Object} if only the data can tell, and null if there is no such step. */
    private @Nullable Type typeAfter(Type type, DataPath step) {
        Class<?> owner = classOf(type);
        Map<String, Method> fields = rules.types().accessorsOf(owner);
        if (step.parent() != null && rules.types().converterOf(owner) != null) {
            return Object.class;
        } else if (fields != null && step.name() != null) {
            Method accessor = fields.getOrDefault(step.name(), fields.get(Lexer.normalized(step.name())));
            return accessor == null ? null : unwrapped(accessor.getGenericReturnType());
        } else if (Map.class.isAssignableFrom(owner)) {
            return unwrapped(argument(type, 1));
        } else if (isList(owner)) {
            return step.name() != null
                    ? null
                    : unwrapped(owner.isArray() ? owner.getComponentType() : argument(type, 0));
        }
        boolean isScalar = owner.isPrimitive()
                || owner.isEnum()
                || Number.class.isAssignableFrom(owner)
                || owner == Boolean.class
                || owner == String.class
                || owner == LocalDate.class;
        // Outside business mode, a number or a date has attributes such as numerator and year.
        boolean mayHavePart = step.name() == null
                ? owner == String.class
                : !rules.mode().separatesFunctions() && Attributes.PROPERTIES.contains(step.name());
        return isScalar && !mayHavePart ? null : Object.class;
    }

    private static boolean isList(Class<?> type) {
        return type.isArray() || Collection.class.isAssignableFrom(type);
    }

    private static Type unwrapped(Type type) {
        return classOf(type) == Optional.class ? argument(type, 0) : type;
    }

    /** Only in the JDK's own types is it known which argument is that of the items. */
    private static Type argument(Type type, int index) {
        boolean isKnown = classOf(type).getName().startsWith("java.util.");
        return isKnown && type instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length
                ? generic.getActualTypeArguments()[index]
                : Object.class;
    }

    private static Class<?> classOf(Type type) {
        if (type instanceof WildcardType wildcard) {
            return classOf(wildcard.getUpperBounds()[0]);
        }
        return type instanceof ParameterizedType generic
                ? (Class<?>) generic.getRawType()
                : type instanceof Class<?> plain ? plain : Object.class;
    }

    private static boolean hasName(Set<String> known, String name) {
        return known.contains(name) || known.contains(Lexer.normalized(name));
    }

    private static String unknown(DataPath path, Set<String> known) {
        String name = Objects.requireNonNull(path.name());
        return (path.parent() == null ? "there is no variable " : path.parent() + " has no field ")
                + Quoting.excerpt(name)
                + Spelling.suggestion(name, known);
    }
}
