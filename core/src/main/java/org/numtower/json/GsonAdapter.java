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
import org.jspecify.annotations.Nullable;

/**
 * Makes Gson write a number as its text, and read it back. A type with no {@link NumberForm} has no text that reads
 * back, and is refused both ways.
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
        private final @Nullable NumberForm form;

        Adapter(Gson gson, Class<? super T> type) {
            this.gson = gson;
            this.type = type;
            form = NumberForm.of(type);
        }

        @Override
        public void write(JsonWriter out, T value) throws IOException {
            if (type.isInterface()) {
                // The value may be of a user's class, which keeps its own form.
                gson.getAdapter(Object.class).write(out, value);
            } else if (form == null) {
                throw new JsonIOException(noText());
            } else {
                out.value(value.toString());
            }
        }

        @Override
        @SuppressWarnings("unchecked") // The form is that of T.
        public T read(JsonReader in) throws IOException {
            String path = in.getPath();
            if (form == null) {
                throw new JsonSyntaxException(noText());
            }
            try {
                return (T) form.read(nextText(in));
            } catch (IllegalArgumentException | ArithmeticException e) {
                throw new JsonSyntaxException("no " + type.getSimpleName() + " at " + path + ": " + e.getMessage(), e);
            }
        }

        private String nextText(JsonReader in) throws IOException {
            if (in.peek() != JsonToken.BEGIN_OBJECT) {
                return in.nextString();
            }
            return GsonFields.toText(gson.getAdapter(JsonElement.class).read(in), !type.isInterface());
        }

        private String noText() {
            return type.getSimpleName() + " has no exact JSON form; round it first";
        }
    }
}
