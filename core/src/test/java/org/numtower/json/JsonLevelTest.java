package org.numtower.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numtower.Numeric;
import tools.jackson.databind.json.JsonMapper;

/** A user's bean inherits the levels' serializer, and must not be able to tell. */
class JsonLevelTest {
    record Money(long cents) implements Numeric {
        @Override
        public boolean isZero() {
            return cents == 0;
        }
    }

    record Line(@JsonUnwrapped(prefix = "price_") Money price) {}

    @Test
    void aBeanIsUnwrapped() throws IOException {
        String json = "{\"price_cents\":5,\"price_zero\":false}";
        assertEquals(json, new ObjectMapper().writeValueAsString(new Line(new Money(5))));
        assertEquals(json, new JsonMapper().writeValueAsString(new Line(new Money(5))));
    }

    @SuppressWarnings("serial")
    static final class Vector extends ArrayList<Integer> implements Numeric {
        @Override
        public boolean isZero() {
            return isEmpty();
        }
    }

    record Row(@JsonUnwrapped Vector cells) {}

    @Test
    void aCollectionIsAnArrayAndKeepsItsName() throws IOException {
        Row row = new Row(new Vector());
        row.cells().add(7);
        assertEquals("{\"cells\":[7]}", new ObjectMapper().writeValueAsString(row));
        assertEquals("{\"cells\":[7]}", new JsonMapper().writeValueAsString(row));
    }

    @Test
    void aSchemaSeesABeanAsAnObjectAndALevelAsAnything() throws IOException {
        List<Class<?>> objects = new ArrayList<>();
        for (Class<?> type : List.of(Numeric.class, Money.class)) {
            new ObjectMapper().acceptJsonFormatVisitor(type, new JsonFormatVisitorWrapper.Base() {
                @Override
                public JsonObjectFormatVisitor expectObjectFormat(JavaType seen) {
                    objects.add(seen.getRawClass());
                    return null;
                }
            });
            new JsonMapper()
                    .acceptJsonFormatVisitor(
                            type, new tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper.Base() {
                                @Override
                                public tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor
                                        expectObjectFormat(tools.jackson.databind.JavaType seen) {
                                    objects.add(seen.getRawClass());
                                    return null;
                                }
                            });
        }
        assertEquals(List.of(Money.class, Money.class), objects);
    }
}
