package org.numtower.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/** Writes a built-in number for Jackson 3: as a string, or bare where the format asks for a number and one is exact. */
final class Jackson3NumberWriter extends StdScalarSerializer<Object> {
    private final NumberForm form;
    private final boolean bare;

    Jackson3NumberWriter(NumberForm form, SerializationContext context, @Nullable BeanProperty property) {
        super(form.type(), false);
        this.form = form;
        JsonFormat.Value format = findFormatOverrides(context, property, form.type());
        bare = format.getShape().isNumeric() && form.kind() != JsonNumber.Kind.OTHER;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        String text = value.toString();
        Number number = bare ? form.bare(text) : null;
        if (number instanceof BigInteger integer) {
            out.writeNumber(integer);
        } else if (number instanceof BigDecimal decimal) {
            out.writeNumber(decimal);
        } else if (number != null) {
            out.writeNumber(number.doubleValue());
        } else {
            out.writeString(out.isEnabled(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN) ? plain(text, out) : text);
        }
    }

    private String plain(String text, JsonGenerator out) {
        try {
            return form.plain(text);
        } catch (IllegalArgumentException e) {
            throw DatabindException.from(out, e.getMessage(), e);
        }
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
        if (!bare) {
            visitStringFormat(visitor, type);
        } else if (form.kind() == JsonNumber.Kind.INTEGER) {
            visitIntFormat(visitor, type, JsonParser.NumberType.BIG_INTEGER);
        } else {
            visitFloatFormat(visitor, type, JsonParser.NumberType.BIG_DECIMAL);
        }
    }
}
