package org.numtower.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.io.Serial;
import org.jspecify.annotations.Nullable;
import org.numtower.json.JsonNumber.Kind;

/**
 * Reads a built-in number for Jackson 2, under the settings that govern a {@code BigInteger} or a {@code BigDecimal}.
 * It differs in two ways: a string is always accepted, at any length, and a fraction is never cut to an integer.
 */
final class Jackson2NumberReader extends StdScalarDeserializer<Object> {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient NumberForm form;
    private final boolean finiteOnly;

    Jackson2NumberReader(NumberForm form, DeserializationContext context, @Nullable BeanProperty property) {
        super(form.type());
        this.form = form;
        finiteOnly = Boolean.FALSE.equals(
                findFormatOverrides(context, property, form.type()).getLenient());
    }

    @Override
    public LogicalType logicalType() {
        return form.kind() == Kind.INTEGER ? LogicalType.Integer : LogicalType.Float;
    }

    @Override
    public Object getEmptyValue(DeserializationContext context) {
        return form.read("0");
    }

    @Override
    public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        // A level may hold a user's bean.
        return handledType().isInterface()
                ? types.deserializeTypedFromAny(in, context)
                : types.deserializeTypedFromScalar(in, context);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (in.hasToken(JsonToken.VALUE_STRING)) {
            return fromString(in.getText(), context);
        } else if (in.hasToken(JsonToken.VALUE_NUMBER_INT) || in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            return fromNumber(in, context);
        } else if (in.hasToken(JsonToken.START_ARRAY)) {
            return _deserializeFromArray(in, context);
        } else if (in.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT) && handledType().isInstance(in.getEmbeddedObject())) {
            return in.getEmbeddedObject();
        }
        // In XML, an element with attributes is an object around its text.
        String text =
                in.hasToken(JsonToken.START_OBJECT) ? context.extractScalarFromObject(in, this, handledType()) : null;
        return text != null ? fromString(text, context) : context.handleUnexpectedToken(getValueType(context), in);
    }

    private @Nullable Object fromString(String text, DeserializationContext context) throws IOException {
        if (_isBlank(text)) {
            return _checkFromStringCoercion(context, text) == CoercionAction.AsEmpty ? getEmptyValue(context) : null;
        }
        return _hasTextualNull(text.trim()) ? null : read(text, context);
    }

    private @Nullable Object fromNumber(JsonParser in, DeserializationContext context) throws IOException {
        boolean whole = in.hasToken(JsonToken.VALUE_NUMBER_INT);
        if (whole != (form.kind() == Kind.INTEGER)) {
            CoercionInputShape shape = whole ? CoercionInputShape.Integer : CoercionInputShape.Float;
            CoercionAction action = context.findCoercionAction(logicalType(), handledType(), shape);
            _checkCoercionFail(context, action, handledType(), in.getText(), shape + " value (" + in.getText() + ")");
            if (action != CoercionAction.TryConvert) {
                return action == CoercionAction.AsEmpty ? getEmptyValue(context) : null;
            }
        }
        return read(textOfNumber(in), context);
    }

    // The parser knows what its format means by 010 or .inf. Only the token's own text has every digit and a zero's
    // sign.
    private String textOfNumber(JsonParser in) throws IOException {
        if (in.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            boolean negativeZero = form.kind() != Kind.DECIMAL && in.getText().equals("-0");
            return negativeZero ? "-0" : in.getNumberValue().toString();
        } else if (!NumberForm.isFinite(in.getText())) {
            return Double.toString(in.getDoubleValue());
        }
        return switch (form.kind()) {
            case INTEGER -> NumberForm.integerText(in.getDecimalValue());
            case DECIMAL -> in.getDecimalValue().toString();
            case FRACTION, FLOAT, OTHER -> in.getText().replace("_", "");
        };
    }

    private Object read(String text, DeserializationContext context) throws IOException {
        try {
            return finiteOnly ? form.readFinite(text) : form.read(text);
        } catch (IllegalArgumentException | ArithmeticException cause) {
            try {
                return context.handleWeirdStringValue(handledType(), text, "%s", cause.getMessage());
            } catch (InvalidFormatException unhandled) {
                unhandled.initCause(cause);
                throw unhandled;
            }
        }
    }
}
