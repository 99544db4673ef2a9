package org.numtower.json;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.jackson.JsonValueSerializer;
import tools.jackson.databind.ser.jdk.NumberSerializer;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.util.NameTransformer;

/** Makes Jackson 3 write each number as its own class is written, whatever type was declared. */
public final class Jackson3Serializer extends ValueSerializer<Object> {
    private final @Nullable BeanProperty property;
    private final @Nullable NameTransformer unwrapping;
    private final Map<Class<?>, ValueSerializer<Object>> serializers = new ConcurrentHashMap<>();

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
    public boolean isEmpty(SerializationContext context, @Nullable Object value) {
        return value == null || serializerOf(value.getClass(), context).isEmpty(context, value);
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
        ValueSerializer<Object> known = serializers.get(type);
        if (known == null) {
            known = find(type, context);
            serializers.put(type, known);
        }
        return known;
    }

    private ValueSerializer<Object> find(Class<?> type, SerializationContext context) {
        JavaType unbound = Jackson3Types.unbound(context.constructType(type));
        NumberForm form = NumberForm.of(type);
        if (form != null && isJacksonsOwn(context.findValueSerializer(unbound))) {
            return new Jackson3NumberWriter(form, context, property);
        }
        ValueSerializer<Object> own = context.findPrimaryPropertySerializer(unbound, property);
        return unwrapping == null ? own : own.unwrappingSerializer(unwrapping);
    }

    private static boolean isJacksonsOwn(ValueSerializer<?> serializer) {
        return serializer instanceof JsonValueSerializer
                || serializer instanceof ToStringSerializer
                || serializer instanceof NumberSerializer;
    }

    /** Writes a map's key as its own class is written. By the declared level alone, Jackson would take any text for exact. */
    public static final class ForKeys extends ValueSerializer<Object> {
        private final Map<Class<?>, ValueSerializer<Object>> serializers = new ConcurrentHashMap<>();

        /** Called by Jackson. */
        public ForKeys() {}

        @Override
        public void serialize(Object key, JsonGenerator out, SerializationContext context) {
            ValueSerializer<Object> own = serializers.get(key.getClass());
            if (own == null) {
                own = context.findKeySerializer(Jackson3Types.unbound(context.constructType(key.getClass())), null);
                serializers.put(key.getClass(), own);
            }
            own.serialize(key, out, context);
        }
    }
}
