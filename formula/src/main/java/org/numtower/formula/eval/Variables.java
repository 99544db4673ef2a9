package org.numtower.formula.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Origin;

/** The variables of a session. Behind them lie the data that it was given, and then the built-ins. */
final class Variables implements Names {
    private final Mode mode;
    private final Map<String, Object> assigned = new HashMap<>();
    private final Map<String, Object> converted = new HashMap<>();

    /** A built-in is kept once it is found, so that a loop searches the families only once. */
    private final Map<String, Object> builtins = new HashMap<>();

    private Map<String, ?> data = Map.of();

    Variables(Mode mode) {
        this.mode = mode;
    }

    void put(String name, Object value) {
        assigned.put(name, value);
    }

    void bind(Map<String, ?> values) {
        data = values;
        converted.clear();
    }

    /** Returns a name's value, or null. Data hides no function that is called, since nobody chose its names for this. */
    @Nullable
    Object find(String name, String spelling, boolean isCalled, Environment environment) {
        Object value = assigned.get(name);
        if (value != null && !(isCalled && mode.separatesFunctions() && !(value instanceof Invocable))) {
            return value;
        }
        value = isCalled ? null : fromData(data.containsKey(spelling) ? spelling : name, environment);
        if (value == null && !(mode.separatesFunctions() && !isCalled)) {
            value = builtins.get(name);
            value = value != null ? value : mode.function(name);
            if (value != null) {
                builtins.put(name, value);
            }
        }
        return value;
    }

    private @Nullable Object fromData(String key, Environment environment) {
        if (!converted.containsKey(key) && data.containsKey(key)) {
            converted.put(key, environment.javaValues().fromJava(data.get(key), Origin.of(key)));
        }
        return converted.get(key);
    }

    SortedSet<String> names() {
        SortedSet<String> names = mode.names();
        names.addAll(assigned.keySet());
        names.addAll(data.keySet());
        return names;
    }

    @Override
    public Node find(Expression.Name name, boolean isCalled) {
        Object function = isCalled && mode.separatesFunctions() && !(assigned.get(name.name()) instanceof Invocable)
                ? mode.function(name.name())
                : null;
        return function != null ? Node.of(function) : new Lookup(name, isCalled);
    }

    @Override
    public Target target(Expression.Name name) {
        return new Target() {
            @Override
            void assign(Object value, Frame frame) {
                put(name.name(), value);
            }
        };
    }

    private String hint(String name, boolean isCalled) {
        if (name.equals("_")) {
            return "; there is no earlier result";
        } else if (name.equals("help")) {
            return "; see numtower --help, or type help alone at the prompt";
        }
        String advice = mode.adviceOn(name);
        boolean mayBeBuiltIn = isCalled || !mode.separatesFunctions();
        Stream<String> own = Stream.concat(assigned.keySet().stream(), data.keySet().stream())
                .limit(Spelling.MAX_CANDIDATES);
        advice = advice.isEmpty()
                ? Spelling.suggestion(
                        name,
                        Stream.concat(mayBeBuiltIn ? mode.names().stream() : Stream.empty(), own)
                                .toList())
                : advice;
        return advice.isEmpty() && !mayBeBuiltIn ? "; a variable is defined with :=" : advice;
    }

    /** As in Python, a name is looked up whenever it is used. */
    final class Lookup extends Node {
        private final Expression.Name name;
        private final boolean isCalled;

        Lookup(Expression.Name name, boolean isCalled) {
            this.name = name;
            this.isCalled = isCalled;
        }

        @Override
        Object run(Frame frame) {
            Object value = lookUp(frame);
            if (value == null) {
                throw frame.placed(
                        ErrorKind.NAME.error("name " + Quoting.excerpt(name.spelling()) + " is not defined"
                                + hint(name.name(), isCalled)),
                        name.column());
            }
            return value;
        }

        @Override
        Object runIfPresent(Frame frame) {
            return Objects.requireNonNullElse(lookUp(frame), None.VALUE);
        }

        private @Nullable Object lookUp(Frame frame) {
            try {
                Object found = find(name.name(), name.spelling(), isCalled, frame.environment());
                return found == null ? null : frame.environment().resolve(found);
            } catch (CalculatorException e) {
                throw frame.placed(e, name.column());
            }
        }
    }
}
