package org.numtower.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.SimpleType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.io.Serial;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The serializer of {@link JsonLevel}, in the types of Jackson 2. */
public final class Jackson2Serializer extends JsonSerializer<Object> implements ContextualSerializer {
    private final @Nullable BeanProperty property;
    private final @Nullable NameTransformer unwrapping;

    /** Called by Jackson. */
    public Jackson2Serializer() {
        this(null, null);
    }

    private Jackson2Serializer(@Nullable BeanProperty property, @Nullable NameTransformer unwrapping) {
        this.property = property;
        this.unwrapping = unwrapping;
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty owner) {
        return new Jackson2Serializer(owner, unwrapping);
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer names) {
        return new Jackson2Serializer(property, names);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return unwrapping != null;
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) throws JsonMappingException {
        if (type.isInterface()) {
            visitor.expectAnyFormat(type);
        } else {
            serializerOf(type.getRawClass(), visitor.getProvider()).acceptJsonFormatVisitor(visitor, type);
        }
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
        JsonSerializer<Object> own = serializerOf(value.getClass(), context);
        if (unwrapping != null && property != null && !own.isUnwrappingSerializer()) {
            out.writeFieldName(property.getName()); // Only a bean can be unwrapped.
        }
        own.serialize(value, out, context);
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
            throws IOException {
        serializerOf(value.getClass(), context).serializeWithType(value, out, context, types);
    }

    private JsonSerializer<Object> serializerOf(Class<?> type, SerializerProvider context) throws JsonMappingException {
        JavaType plain = context.constructType(type);
        JavaType masked = plain.isContainerType()
                ? plain.findSuperType(plain.isMapLikeType() ? Map.class : Collection.class)
                : new MaskedType(plain, context.constructType(JsonLevel.Mask.class));
        JsonSerializer<Object> own = context.findPrimaryPropertySerializer(masked, property);
        return unwrapping == null ? own : own.unwrappingSerializer(unwrapping);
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
