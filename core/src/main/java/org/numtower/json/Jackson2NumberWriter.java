package org.numtower.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import java.io.IOException;
import java.io.Serial;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Writes a built-in number for Jackson 2: as a string, or bare where the format asks for a number and one is exact. */
final class Jackson2NumberWriter extends StdScalarSerializer<Object> {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient NumberForm form;
    private final boolean bare;

    Jackson2NumberWriter(NumberForm form, SerializerProvider context, @Nullable BeanProperty property) {
        super(form.type(), false);
        this.form = form;
        JsonFormat.Value format = findFormatOverrides(context, property, form.type());
        bare = format.getShape().isNumeric() && form.kind() != JsonNumber.Kind.OTHER;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
        String text = value.toString();
        Number number = bare ? form.bare(text) : null;
        if (number instanceof BigInteger integer) {
            out.writeNumber(integer);
        } else if (number instanceof BigDecimal decimal) {
            out.writeNumber(decimal);
        } else if (number != null) {
            out.writeNumber(number.doubleValue());
        } else {
            out.writeString(out.isEnabled(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN) ? plain(text, out) : text);
        }
    }

    private String plain(String text, JsonGenerator out) throws JsonMappingException {
        try {
            return form.plain(text);
        } catch (IllegalArgumentException e) {
            throw JsonMappingException.from(out, e.getMessage(), e);
        }
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) throws JsonMappingException {
        if (!bare) {
            visitStringFormat(visitor, type);
        } else if (form.kind() == JsonNumber.Kind.INTEGER) {
            visitIntFormat(visitor, type, JsonParser.NumberType.BIG_INTEGER);
        } else {
            visitFloatFormat(visitor, type, JsonParser.NumberType.BIG_DECIMAL);
        }
    }
}
