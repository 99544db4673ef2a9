package org.numtower.json;

import java.io.Serial;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.SimpleType;
import tools.jackson.databind.util.NameTransformer;

/** The serializer of {@link JsonLevel}, in the types of Jackson 3. */
public final class Jackson3Serializer extends ValueSerializer<Object> {
    private final @Nullable BeanProperty property;
    private final @Nullable NameTransformer unwrapping;

    /** Called by Jackson. */
    public Jackson3Serializer() {
        this(null, null);
    }

    private Jackson3Serializer(@Nullable BeanProperty property, @Nullable NameTransformer unwrapping) {
        this.property = property;
        this.unwrapping = unwrapping;
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty owner) {
        return new Jackson3Serializer(owner, unwrapping);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
        return new Jackson3Serializer(property, names);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return unwrapping != null;
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
        if (type.isInterface()) {
            visitor.expectAnyFormat(type);
        } else {
            serializerOf(type.getRawClass(), visitor.getContext()).acceptJsonFormatVisitor(visitor, type);
        }
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        ValueSerializer<Object> own = serializerOf(value.getClass(), context);
        if (unwrapping != null && property != null && !own.isUnwrappingSerializer()) {
            out.writeName(property.getName()); // Only a bean can be unwrapped.
        }
        own.serialize(value, out, context);
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
        serializerOf(value.getClass(), context).serializeWithType(value, out, context, types);
    }

    private ValueSerializer<Object> serializerOf(Class<?> type, SerializationContext context) {
        JavaType plain = context.constructType(type);
        JavaType masked = plain.isContainerType()
                ? plain.findSuperType(plain.isMapLikeType() ? Map.class : Collection.class)
                : new MaskedType(plain, context.constructType(JsonLevel.Mask.class));
        ValueSerializer<Object> own = context.findPrimaryPropertySerializer(masked, property);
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
