package org.numtower.json;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/** A mapper of either Jackson, for one format, with features named as text: {@code "+NAME"} or {@code "-NAME"}. */
interface Mapper {
    Object read(String text, Type type);

    String write(Object value, Type type);

    /** Returns a mapper of each Jackson for {@code json}, {@code xml} or {@code yaml}. */
    static List<Mapper> both(String format, String... features) {
        return List.of(Two.of(format, features), Three.of(format, features));
    }

    private static <E extends Enum<E>> Stream<E> named(Class<E> type, String feature) {
        return Stream.of(type.getEnumConstants()).filter(each -> each.name().equals(feature.substring(1)));
    }

    record Two(com.fasterxml.jackson.databind.ObjectMapper mapper) implements Mapper {
        static Two of(String format, String... features) {
            com.fasterxml.jackson.databind.cfg.MapperBuilder<?, ?> builder = switch (format) {
                case "xml" -> com.fasterxml.jackson.dataformat.xml.XmlMapper.builder();
                case "yaml" -> com.fasterxml.jackson.dataformat.yaml.YAMLMapper.builder();
                default -> com.fasterxml.jackson.databind.json.JsonMapper.builder();
            };
            for (String feature : features) {
                boolean on = feature.startsWith("+");
                named(com.fasterxml.jackson.databind.DeserializationFeature.class, feature)
                        .forEach(each -> builder.configure(each, on));
                named(com.fasterxml.jackson.databind.MapperFeature.class, feature)
                        .forEach(each -> builder.configure(each, on));
                named(com.fasterxml.jackson.core.StreamWriteFeature.class, feature)
                        .forEach(each -> builder.configure(each, on));
            }
            return new Two(builder.build());
        }

        @Override
        public Object read(String text, Type type) {
            try {
                return mapper.readValue(text, mapper.constructType(type));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public String write(Object value, Type type) {
            try {
                return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    record Three(tools.jackson.databind.ObjectMapper mapper) implements Mapper {
        static Three of(String format, String... features) {
            tools.jackson.databind.cfg.MapperBuilder<?, ?> builder = switch (format) {
                case "xml" -> tools.jackson.dataformat.xml.XmlMapper.builder();
                case "yaml" -> tools.jackson.dataformat.yaml.YAMLMapper.builder();
                default -> tools.jackson.databind.json.JsonMapper.builder();
            };
            for (String feature : features) {
                boolean on = feature.startsWith("+");
                named(tools.jackson.databind.DeserializationFeature.class, feature)
                        .forEach(each -> builder.configure(each, on));
                named(tools.jackson.databind.MapperFeature.class, feature).forEach(each -> builder.configure(each, on));
                named(tools.jackson.core.StreamWriteFeature.class, feature)
                        .forEach(each -> builder.configure(each, on));
            }
            return new Three(builder.build());
        }

        @Override
        public Object read(String text, Type type) {
            return mapper.readValue(text, mapper.constructType(type));
        }

        @Override
        public String write(Object value, Type type) {
            return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
        }
    }
}
