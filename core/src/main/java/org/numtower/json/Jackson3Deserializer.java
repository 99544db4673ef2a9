package org.numtower.json;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;

/** Picks the deserializer that Jackson 3 uses for a number's type, once the type and its property are known. */
public final class Jackson3Deserializer extends ValueDeserializer<Object> {
    /** Called by Jackson. */
    public Jackson3Deserializer() {}

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        JavaType type = context.getConfig().mapAbstractType(context.getContextualType());
        JavaType unbound = Jackson3Types.unbound(type);
        ValueDeserializer<?> own = context.findNonContextualValueDeserializer(unbound);
        NumberForm form = NumberForm.of(type.getRawClass());
        if (form != null) {
            own = withReader(own, new Jackson3NumberReader(form, context, property));
        }
        return context.handlePrimaryContextualization(own, property, type);
    }

    /** Left alone, Jackson takes a built-in number for a bean. This puts the reader in that bean deserializer's place. */
    private static ValueDeserializer<?> withReader(ValueDeserializer<?> found, ValueDeserializer<?> reader) {
        if (found instanceof DelegatingDeserializer wrapper) {
            ValueDeserializer<?> inner = withReader(wrapper.getDelegatee(), reader);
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
    public Object deserialize(JsonParser in, DeserializationContext context) {
        return context.reportBadDefinition(Object.class, "a number's deserializer must be contextualized before use");
    }
}
