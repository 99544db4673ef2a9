package org.numtower.cli.data;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map that works out a value only when it is asked for. Its keys can be listed and tested with no such work. */
public final class LazyMap extends AbstractMap<String, @Nullable Object> {
    private final Map<String, Supplier<?>> suppliers;

    public LazyMap(Map<String, Supplier<?>> suppliers) {
        this.suppliers = suppliers;
    }

    @Override
    public @Nullable Object get(Object key) {
        Supplier<?> supplier = suppliers.get(key);
        return supplier == null ? null : supplier.get();
    }

    @Override
    public boolean containsKey(Object key) {
        return suppliers.containsKey(key);
    }

    @Override
    public Set<String> keySet() {
        return suppliers.keySet();
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                return keySet().stream()
                        .<Entry<String, @Nullable Object>>map(key -> new SimpleImmutableEntry<>(key, get(key)))
                        .iterator();
            }

            @Override
            public int size() {
                return suppliers.size();
            }
        };
    }
}
