package org.numtower.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Real;
import tools.jackson.databind.json.JsonMapper;

/** A user's types inherit the bindings, and must not be able to tell. What a user registers still comes first. */
class UsersTypesTest {
    private static final List<Mapper> JSON = Mapper.both("json");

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
        for (Mapper mapper : JSON) {
            assertEquals(row.cells(), mapper.read("[7]", Vector.class));
        }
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

    @JsonIgnoreProperties("zero")
    record Chain(Fraction share, Chain next) implements Numeric {
        @Override
        public boolean isZero() {
            return false;
        }
    }

    @SuppressWarnings("serial")
    static final class Polynomial extends TreeMap<Int, List<Fraction>> implements Numeric {
        @Override
        public boolean isZero() {
            return isEmpty();
        }
    }

    enum Bit implements Numeric {
        OFF,
        ON;

        @Override
        public boolean isZero() {
            return this == OFF;
        }
    }

    @Test
    void aRecursiveBeanAMapAndAnEnumAreWrittenAndRead() {
        Polynomial polynomial = new Polynomial();
        polynomial.put(Int.TWO, List.of(Fraction.of(1, 3)));
        Map<Numeric, String> forms = Map.of(
                new Chain(Fraction.ONE, new Chain(Fraction.ZERO, null)),
                "{\"share\":\"1\",\"next\":{\"share\":\"0\",\"next\":null}}",
                polynomial,
                "{\"2\":[\"1/3\"]}",
                Bit.ON,
                "\"ON\"");
        for (Mapper mapper : JSON) {
            forms.forEach((value, json) -> {
                assertEquals(json, mapper.write(value, Numeric.class));
                assertEquals(value, mapper.read(json, value.getClass()));
            });
        }
    }

    record Ratio(Fraction plain, Numeric any, Real real) {}

    @Test
    void whatAModuleOfJackson2RegistersComesFirst() throws IOException {
        var module = new com.fasterxml.jackson.databind.module.SimpleModule()
                .addSerializer(Fraction.class, com.fasterxml.jackson.databind.ser.std.NullSerializer.instance)
                .addDeserializer(Fraction.class, constant2(Fraction.of(1, 7)))
                .addDeserializer(Numeric.class, constant2(Int.TEN))
                .addAbstractTypeMapping(Real.class, Float64.class);
        assertRegisteredComesFirst(new Mapper.Two(new ObjectMapper().registerModule(module)));
    }

    @Test
    void whatAModuleOfJackson3RegistersComesFirst() {
        var module = new tools.jackson.databind.module.SimpleModule()
                .addSerializer(Fraction.class, tools.jackson.databind.ser.std.NullSerializer.instance)
                .addDeserializer(Fraction.class, constant3(Fraction.of(1, 7)))
                .addDeserializer(Numeric.class, constant3(Int.TEN))
                .addAbstractTypeMapping(Real.class, Float64.class);
        assertRegisteredComesFirst(
                new Mapper.Three(JsonMapper.builder().addModule(module).build()));
    }

    private static void assertRegisteredComesFirst(Mapper mapper) {
        assertEquals("null", mapper.write(Fraction.ONE, Fraction.class));
        assertEquals(
                "Ratio[plain=1/7, any=10, real=3.0]",
                mapper.read("{\"plain\":1,\"any\":2,\"real\":3}", Ratio.class).toString());
    }

    private static <T> com.fasterxml.jackson.databind.JsonDeserializer<T> constant2(T value) {
        return new com.fasterxml.jackson.databind.JsonDeserializer<>() {
            @Override
            public T deserialize(
                    com.fasterxml.jackson.core.JsonParser in, com.fasterxml.jackson.databind.DeserializationContext c) {
                return value;
            }
        };
    }

    private static <T> tools.jackson.databind.ValueDeserializer<T> constant3(T value) {
        return new tools.jackson.databind.ValueDeserializer<>() {
            @Override
            public T deserialize(tools.jackson.core.JsonParser in, tools.jackson.databind.DeserializationContext c) {
                return value;
            }
        };
    }
}
