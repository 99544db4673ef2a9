package org.numtower.cli.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;

/** Reads a JSON object as variables. Objects become maps and arrays lists, and each number is exactly what its digits say. */
public final class JsonFile {
    private static final int MAX_LENGTH = 100_000_000;
    private static final int MAX_DEPTH = 200;

    private final JsonParser parser;

    private JsonFile(JsonParser parser) {
        this.parser = parser;
    }

    /** Returns the members of the one object that a file holds. */
    public static Map<String, @Nullable Object> read(InputStream in) throws IOException {
        SavedText saved = new SavedText(in, MAX_LENGTH);
        StringWriter raw = new StringWriter();
        saved.transferTo(raw);
        // The length of the file bounds these, and Numtower reads a long number in less than quadratic time.
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                .maxNumberLength(MAX_LENGTH)
                .maxStringLength(MAX_LENGTH)
                .maxNameLength(MAX_LENGTH)
                .build();
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(constraints)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build();
        try (JsonParser parser = factory.createParser(saved.decode(raw.toString()))) {
            return new JsonFile(parser).document();
        } catch (JsonProcessingException e) {
            // Jackson goes on to name its own settings and its view of the source, which a user cannot act on.
            String cause = e.getOriginalMessage().split(":? \\(?(start marker|for root|not recognized|enable `)", 2)[0];
            throw fault("it is not JSON", e.getLocation(), ": " + cause.replaceAll("\\p{Cc}", " "));
        }
    }

    private Map<String, @Nullable Object> document() throws IOException {
        JsonToken first = parser.nextToken();
        if (first != JsonToken.START_OBJECT) {
            throw new DataException(
                    first == null
                            ? "it is empty"
                            : "it must hold an object, whose keys name the variables, as in {\"items\": [1, 2]}");
        }
        Map<String, @Nullable Object> members = object(1);
        if (parser.nextToken() != null) {
            throw fault("a second value follows the object");
        }
        return members;
    }

    private @Nullable Object value(int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth == MAX_DEPTH) {
            throw fault("it passes the limit of " + MAX_DEPTH + " levels of nesting");
        }
        return switch (token) {
            case START_OBJECT -> object(depth + 1);
            case START_ARRAY -> array(depth + 1);
            case VALUE_NUMBER_INT -> Int.parse(parser.getText());
            case VALUE_NUMBER_FLOAT -> fraction(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private Map<String, @Nullable Object> object(int depth) throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (members.containsKey(key)) {
                throw fault("the key " + Wording.quoted(key) + " comes a second time");
            }
            parser.nextToken();
            members.put(key, value(depth));
        }
        return members;
    }

    private List<@Nullable Object> array(int depth) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth));
        }
        return items;
    }

    private Fraction fraction(String text) throws DataException {
        if (Exponents.isBeyondLimit(text)) {
            throw fault(Wording.quoted(text) + " " + Exponents.BEYOND_LIMIT);
        }
        return Fraction.parse(text);
    }

    private DataException fault(String what) {
        return fault(what, parser.currentTokenLocation(), "");
    }

    private static DataException fault(String what, @Nullable JsonLocation place, String detail) {
        String where = place == null ? "" : " (line " + place.getLineNr() + ", column " + place.getColumnNr() + ")";
        return new DataException(what + where + detail);
    }
}
