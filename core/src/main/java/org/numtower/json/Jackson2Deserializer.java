package org.numtower.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import org.jspecify.annotations.Nullable;

/** Picks the deserializer that Jackson 2 uses for a number's type, once the type and its property are known. */
public final class Jackson2Deserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
    /** Called by Jackson. */
    public Jackson2Deserializer() {}

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JavaType type = context.getFactory().mapAbstractType(context.getConfig(), context.getContextualType());
        JavaType unbound = Jackson2Types.unbound(type);
        JsonDeserializer<?> own = context.findNonContextualValueDeserializer(unbound);
        NumberForm form = NumberForm.of(type.getRawClass());
        if (form != null) {
            own = withReader(own, new Jackson2NumberReader(form, context, property));
        }
        return context.handlePrimaryContextualization(own, property, type);
    }

    /** Left alone, Jackson takes a built-in number for a bean. This puts the reader in that bean deserializer's place. */
    private static JsonDeserializer<?> withReader(JsonDeserializer<?> found, JsonDeserializer<?> reader) {
        if (found instanceof DelegatingDeserializer wrapper) {
            JsonDeserializer<?> inner = withReader(wrapper.getDelegatee(), reader);
            // XML's wrapper is for beans alone. Any other is a user's.
            return wrapper.getClass().getName().contains(".dataformat.xml.") ? inner : wrapper.replaceDelegatee(inner);
        }
        return found instanceof BeanDeserializerBase && found.handledType() == reader.handledType() ? reader : found;
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws JsonMappingException {
        return context.reportBadDefinition(Object.class, "a number's deserializer must be contextualized before use");
    }
}
