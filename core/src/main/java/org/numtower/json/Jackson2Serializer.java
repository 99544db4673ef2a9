package org.numtower.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.SimpleType;
import java.io.IOException;
import java.io.Serial;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The serializer of {@link JsonLevel}, in the types of Jackson 2. */
public final class Jackson2Serializer extends JsonSerializer<Object> implements ContextualSerializer {
    private final @Nullable BeanProperty property;

    /** Called by Jackson. */
    public Jackson2Serializer() {
        this(null);
    }

    private Jackson2Serializer(@Nullable BeanProperty property) {
        this.property = property;
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty owner) {
        return new Jackson2Serializer(owner);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
        serializerOf(value, context).serialize(value, out, context);
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
            throws IOException {
        serializerOf(value, context).serializeWithType(value, out, context, types);
    }

    private JsonSerializer<Object> serializerOf(Object value, SerializerProvider context) throws IOException {
        JavaType masked =
                new MaskedType(context.constructType(value.getClass()), context.constructType(JsonLevel.Mask.class));
        return context.findPrimaryPropertySerializer(masked, property);
    }

    private static final class MaskedType extends SimpleType {
        @Serial
        private static final long serialVersionUID = 1;

        MaskedType(JavaType type, JavaType mask) {
            super(
                    type.getRawClass(),
                    type.getBindings(),
                    type.getSuperClass(),
                    Stream.concat(Stream.of(mask), type.getInterfaces().stream())
                            .toArray(JavaType[]::new));
        }
    }
}
