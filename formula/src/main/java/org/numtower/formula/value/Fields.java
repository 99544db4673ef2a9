package org.numtower.formula.value;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.kernel.work.Steps;

/** A program's map or record, or an object whose getters it has opened, read in place. As in Python, a loop gives the keys. */
public final class Fields implements Instance {
    /** What {@link #read} gives for a key that is not there. */
    public static final Object ABSENT = new Object();

    private static final Object[] NO_ARGUMENTS = {};

    private final Object source;
    private final @Nullable Map<String, Method> accessors;
    private final Origin origin;
    private final JavaValues values;

    /** Takes no accessors for a map. */
    Fields(Object source, @Nullable Map<String, Method> accessors, Origin origin, JavaValues values) {
        this.source = source;
        this.accessors = accessors;
        this.origin = origin;
        this.values = values;
    }

    public Origin origin() {
        return origin;
    }

    Object source() {
        return source;
    }

    /** Returns the view of another object of the same class. */
    Fields withSource(Object other, Origin place) {
        return new Fields(other, accessors, place, values);
    }

    /** Reads the field of one name from many records, and remembers the accessor that it used last. Threads may share it. */
    public static final class Reader {
        private record Found(Map<String, Method> among, Method accessor) {}

        private final String name;
        private @Nullable Found last;

        public Reader(String name) {
            this.name = name;
        }

        /** Returns what {@link Fields#read} does. */
        @SuppressWarnings("ReferenceEquality") // There is one map for each class.
        public @Nullable Object read(Fields fields) {
            Found found = last;
            if (found == null || found.among() != fields.accessors) {
                Method accessor = fields.accessors == null ? null : fields.accessors.get(name);
                if (accessor == null) {
                    return fields.read(name);
                }
                found = new Found(Objects.requireNonNull(fields.accessors), accessor);
                last = found;
            }
            return invoke(found.accessor(), fields.source, fields.origin);
        }
    }

    /** Returns the program's own value for a key, which is a value of the language, or {@link #ABSENT}. */
    public @Nullable Object read(Object key) {
        if (accessors == null) {
            return readMap((Map<?, ?>) source, key);
        }
        Method accessor = accessors.get(key);
        return accessor == null ? ABSENT : invoke(accessor, source, origin);
    }

    /** Converts what {@link #read} gave. An absent value is null. */
    public Object convert(@Nullable Object read, Object key) {
        return values.fromJava(read == ABSENT ? null : read, new Origin(origin, key, 0));
    }

    /** Returns the error for a key that is not there, which suggests the nearest that is. */
    public CalculatorException lacks(ErrorKind kind, Object key) {
        if (key instanceof String name) {
            try {
                return kind.error(
                        origin + " has no field " + Quoting.excerpt(name) + Spelling.suggestion(name, keys()));
            } catch (RuntimeException e) {
                throw JavaValues.unreadable(origin, e);
            }
        }
        boolean isShort = key instanceof LocalDate || (key instanceof Rational && Sizes.words(key) <= 2);
        return kind.error(origin + " has no entry for " + (isShort ? key : "this key"));
    }

    @Override
    public Object item(Object key) {
        values.meter().charge(Cost.LINEAR, key);
        Object read = read(key);
        if (read == ABSENT) {
            throw lacks(ErrorKind.KEY, key);
        }
        return convert(read, key);
    }

    @Override
    public Sequence contents() {
        return Sequence.view(new HostList(keys(), origin, values));
    }

    @Override
    public List<String> attributeNames() {
        List<String> names = new ArrayList<>();
        for (Object key : keys()) {
            if (key instanceof String name && names.size() < Spelling.MAX_CANDIDATES) {
                names.add(name);
            }
        }
        return names;
    }

    @Override
    public String repr() {
        return "<record " + origin + ">";
    }

    @Override
    public Type type() {
        return Type.RECORD;
    }

    private Set<?> keys() {
        return accessors == null ? ((Map<?, ?>) source).keySet() : accessors.keySet();
    }

    /** A map whose keys are of another class, such as an enum's constants, is searched for a key that converts to the one asked for. */
    private @Nullable Object readMap(Map<?, ?> map, Object key) {
        try {
            Object value = key instanceof String || key instanceof LocalDate ? get(map, key) : ABSENT;
            if (key instanceof Int whole && whole.bitLength() < Long.SIZE) {
                value = whole.bitLength() < Integer.SIZE ? get(map, whole.intValue()) : ABSENT;
                value = value == ABSENT ? get(map, whole.longValue()) : value;
            }
            if (value != ABSENT || map.isEmpty()) {
                return value;
            }
            Object sample = map.keySet().iterator().next();
            if (sample instanceof String
                    || sample instanceof LocalDate
                    || sample instanceof Integer
                    || sample instanceof Long) {
                return ABSENT;
            }
        } catch (RuntimeException e) {
            throw JavaValues.unreadable(origin, e);
        }
        Sequence keys = contents();
        for (int i = 0; i < keys.size(); i++) {
            values.meter().charge(Steps.ITEM + Cost.LINEAR.of(key));
            if (keys.get(i).equals(key)) {
                return entryAt(map, i);
            }
        }
        return ABSENT;
    }

    private @Nullable Object entryAt(Map<?, ?> map, int index) {
        try {
            Iterator<?> rest = map.values().iterator();
            for (int i = 0; i < index; i++) {
                rest.next();
            }
            return rest.next();
        } catch (RuntimeException e) {
            throw JavaValues.unreadable(origin, e);
        }
    }

    /** Returns a map's value for a key, or {@link #ABSENT}. */
    public static @Nullable Object get(Map<?, ?> map, Object key) {
        try {
            Object value = map.get(key);
            return value != null || map.containsKey(key) ? value : ABSENT;
        } catch (ClassCastException keysAreOfAnotherType) {
            return ABSENT;
        }
    }

    /** Reads all of a record's components. */
    public static Map<String, ?> componentsOf(Record record) {
        Map<String, @Nullable Object> components = new LinkedHashMap<>();
        Objects.requireNonNull(HostTypes.NONE.accessorsOf(record.getClass()))
                .forEach((name, accessor) -> components.put(name, invoke(accessor, record, Origin.of(name))));
        return Collections.unmodifiableMap(components);
    }

    private static @Nullable Object invoke(Method accessor, Object owner, Origin origin) {
        try {
            return accessor.invoke(owner, NO_ARGUMENTS);
        } catch (InvocationTargetException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            if (cause instanceof Error error) {
                throw error;
            }
            throw JavaValues.unreadable(origin, cause);
        } catch (IllegalAccessException e) {
            Class<?> type = accessor.getDeclaringClass();
            throw ErrorKind.TYPE.error("a formula cannot read " + origin + ", since " + type.getName()
                    + " is not accessible; its module must open " + type.getPackageName() + " to org.numtower.formula");
        }
    }
}
