package org.numtower.cli.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a program may rely on in some types, a fact to a line. Members and supertypes are listed with each type that
 * has them, however it came by them, so moving one up the hierarchy changes no line.
 */
final class ApiListing {
    /** Marks a method that a user's subtype has to write. Such lines may go, but none may be added. */
    private static final String DEMANDS = " demands ";

    private static final String EXTENSIBLE = " can be extended";

    private final SortedSet<String> facts = new TreeSet<>();

    private ApiListing() {}

    static SortedSet<String> of(Collection<Class<?>> types) {
        ApiListing listing = new ApiListing();
        types.forEach(listing::describe);
        return listing.facts;
    }

    /** Returns the differences that would break a program written against the released listing. */
    static List<String> breaks(Collection<String> released, Collection<String> current) {
        Stream<String> lost = released.stream()
                .filter(fact -> !fact.contains(DEMANDS) && !current.contains(fact))
                .map(fact -> "no longer true: " + fact);
        Stream<String> demanded = current.stream()
                .filter(fact -> fact.contains(DEMANDS) && !released.contains(fact))
                .filter(fact -> released.contains(fact.substring(0, fact.indexOf(DEMANDS)) + EXTENSIBLE))
                .map(fact -> "newly true: " + fact);
        return Stream.concat(lost, demanded).toList();
    }

    private void describe(Class<?> type) {
        boolean isExtensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        add(type, (type.isInterface() ? " is an interface " : " is a class ") + variables(type.getTypeParameters()));
        if (isExtensible) {
            add(type, EXTENSIBLE);
        }
        addSupertypes(type, type, Map.of());
        Arrays.stream(type.getConstructors()).forEach(constructor -> add(type, " has new" + parameters(constructor)));
        Stream<Member> declared =
                Stream.of(type.getDeclaredFields(), type.getDeclaredMethods()).flatMap(Arrays::stream);
        Stream<Member> inherited =
                Stream.of(type.getFields(), type.getMethods()).flatMap(Arrays::stream);
        Stream.concat(inherited, declared.filter(member -> Modifier.isProtected(member.getModifiers())))
                .forEach(member -> addMember(type, member, isExtensible));
    }

    private void addMember(Class<?> type, Member member, boolean isExtensible) {
        if (isExtensible && Modifier.isAbstract(member.getModifiers())) {
            add(type, DEMANDS + signature(member));
        }
        // What comes from the JDK follows from the supertypes, and differs between JDKs.
        if (member.getDeclaringClass().getName().startsWith("org.numtower.")) {
            add(type, " has " + signature(member));
        }
    }

    private void addSupertypes(Class<?> subject, Class<?> type, Map<Type, Type> arguments) {
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .forEach(parent -> addSupertype(subject, parent, arguments));
    }

    private void addSupertype(Class<?> subject, Type parent, Map<Type, Type> known) {
        Class<?> raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
        Type[] actual = parent instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
        Map<Type, Type> arguments = new HashMap<>();
        for (int i = 0; i < actual.length; i++) {
            actual[i] = known.getOrDefault(actual[i], actual[i]);
            arguments.put(raw.getTypeParameters()[i], actual[i]);
        }
        if (Modifier.isPublic(raw.getModifiers()) && raw != Object.class) {
            add(subject, " extends " + raw.getName() + (actual.length == 0 ? "" : "<" + names(actual, ", ") + ">"));
        }
        addSupertypes(subject, raw, arguments);
    }

    private static String signature(Member member) {
        String modifiers = (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
        if (member instanceof Method method) {
            return modifiers
                    + variables(method.getTypeParameters())
                    + method.getName()
                    + parameters(method)
                    + ": "
                    + method.getGenericReturnType().getTypeName();
        }
        return modifiers + member.getName() + ": "
                + ((Field) member).getGenericType().getTypeName();
    }

    private static String parameters(Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return "(" + names(executable.getGenericParameterTypes(), ", ") + (executable.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable + " extends " + names(variable.getBounds(), " & ") + "> ")
                .collect(joining());
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
    }

    private void add(Class<?> type, String fact) {
        facts.add((type.getName() + fact)
                .replaceAll("org\\.numtower\\.|java\\.lang\\.", "")
                .strip());
    }
}
