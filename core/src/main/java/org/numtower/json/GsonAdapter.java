package org.numtower.json;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Makes Gson write a number as its text, and read it through the type's private {@code fromJson}, as Jackson does. A
 * type with no such method has no text that reads back, and is refused both ways.
 */
public final class GsonAdapter implements TypeAdapterFactory {
    /** Called by Gson. */
    public GsonAdapter() {}

    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        return new Adapter<>(gson, type.getRawType());
    }

    private static final class Adapter<T> extends TypeAdapter<T> {
        private final Gson gson;
        private final Class<? super T> type;
        private final @Nullable Method factory;

        Adapter(Gson gson, Class<? super T> type) {
            this.gson = gson;
            this.type = type;
            factory = factoryOf(type);
        }

        private static @Nullable Method factoryOf(Class<?> type) {
            try {
                Method factory = type.getDeclaredMethod("fromJson", StringBuilder.class);
                factory.setAccessible(true);
                return factory;
            } catch (NoSuchMethodException e) {
                return null;
            }
        }

        @Override
        public void write(JsonWriter out, T value) throws IOException {
            if (type.isInterface()) {
                // The value may be of a user's class, which keeps its own form.
                gson.getAdapter(Object.class).write(out, value);
            } else if (factory == null) {
                throw new JsonIOException(noText());
            } else {
                out.value(value.toString());
            }
        }

        @Override
        @SuppressWarnings({"unchecked", "UnnecessaryStringBuilder"}) // The factory takes a builder and returns a T.
        public T read(JsonReader in) throws IOException {
            String path = in.getPath();
            if (factory == null) {
                throw new JsonSyntaxException(noText());
            }
            try {
                return (T) factory.invoke(null, new StringBuilder(nextText(in)));
            } catch (InvocationTargetException e) {
                throw refusal(path, e.getTargetException());
            } catch (IllegalArgumentException | IllegalAccessException e) {
                throw refusal(path, e);
            }
        }

        private String nextText(JsonReader in) throws IOException {
            if (in.peek() != JsonToken.BEGIN_OBJECT) {
                return in.nextString();
            }
            return GsonFields.toText(gson.getAdapter(JsonElement.class).read(in), !type.isInterface());
        }

        private JsonSyntaxException refusal(String path, Throwable cause) {
            return new JsonSyntaxException(
                    "no " + type.getSimpleName() + " at " + path + ": " + cause.getMessage(), cause);
        }

        private String noText() {
            return type.getSimpleName() + " has no exact JSON form; round it first";
        }
    }
}
