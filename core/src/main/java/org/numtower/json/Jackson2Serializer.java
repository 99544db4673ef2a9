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
import com.fasterxml.jackson.databind.ser.std.JsonValueSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes Jackson 2 write each number as its own class is written, whatever type was declared. */
public final class Jackson2Serializer extends JsonSerializer<Object> implements ContextualSerializer {
    private final @Nullable BeanProperty property;
    private final @Nullable NameTransformer unwrapping;
    private final Map<Class<?>, JsonSerializer<Object>> serializers = new ConcurrentHashMap<>();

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
    public boolean isEmpty(SerializerProvider context, @Nullable Object value) {
        try {
            return value == null || serializerOf(value.getClass(), context).isEmpty(context, value);
        } catch (JsonMappingException writingWillReportIt) {
            return false;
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
        JsonSerializer<Object> known = serializers.get(type);
        if (known == null) {
            known = find(type, context);
            serializers.put(type, known);
        }
        return known;
    }

    private JsonSerializer<Object> find(Class<?> type, SerializerProvider context) throws JsonMappingException {
        JavaType unbound = Jackson2Types.unbound(context.constructType(type));
        NumberForm form = NumberForm.of(type);
        if (form != null && isJacksonsOwn(context.findValueSerializer(unbound))) {
            return new Jackson2NumberWriter(form, context, property);
        }
        JsonSerializer<Object> own = context.findPrimaryPropertySerializer(unbound, property);
        return unwrapping == null ? own : own.unwrappingSerializer(unwrapping);
    }

    private static boolean isJacksonsOwn(JsonSerializer<?> serializer) {
        return serializer instanceof JsonValueSerializer;
    }

    /** Writes a map's key as its own class is written. By the declared level alone, Jackson would take any text for exact. */
    public static final class ForKeys extends JsonSerializer<Object> {
        private final Map<Class<?>, JsonSerializer<Object>> serializers = new ConcurrentHashMap<>();

        /** Called by Jackson. */
        public ForKeys() {}

        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider context) throws IOException {
            JsonSerializer<Object> own = serializers.get(key.getClass());
            if (own == null) {
                own = context.findKeySerializer(Jackson2Types.unbound(context.constructType(key.getClass())), null);
                serializers.put(key.getClass(), own);
            }
            own.serialize(key, out, context);
        }
    }
}
