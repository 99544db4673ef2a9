package org.numtower.json;

import java.io.Serial;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.SimpleType;

/** The serializer of {@link JsonLevel}, in the types of Jackson 3. */
public final class Jackson3Serializer extends ValueSerializer<Object> {
    private final @Nullable BeanProperty property;

    /** Called by Jackson. */
    public Jackson3Serializer() {
        this(null);
    }

    private Jackson3Serializer(@Nullable BeanProperty property) {
        this.property = property;
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty owner) {
        return new Jackson3Serializer(owner);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        serializerOf(value, context).serialize(value, out, context);
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
        serializerOf(value, context).serializeWithType(value, out, context, types);
    }

    private ValueSerializer<Object> serializerOf(Object value, SerializationContext context) {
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
