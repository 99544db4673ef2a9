package org.numtower.json;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.SimpleType;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** Describes a type to Jackson 2 as if it did not inherit {@link JacksonBindings}. */
final class Jackson2Types {
    private Jackson2Types() {}

    /** Returns the type less the interface that bears the bindings. It is unequal to the type, so no cache mixes them. */
    static JavaType unbound(JavaType type) {
        JavaType parent = type.getSuperClass();
        if (parent != null && isBound(parent)) {
            parent = unbound(parent);
        }
        JavaType[] interfaces = type.getInterfaces().stream()
                .filter(each -> !each.getRawClass().isAnnotationPresent(JacksonBindings.class))
                .map(each -> isBound(each) ? unbound(each) : each)
                .toArray(JavaType[]::new);
        return type.isContainerType()
                ? unequal(type).refine(type.getRawClass(), type.getBindings(), parent, interfaces)
                : new UnboundType(type, parent, interfaces);
    }

    private static boolean isBound(JavaType type) {
        return type.getRawClass().isAnnotationPresent(JacksonBindings.class)
                || (type.getSuperClass() != null && isBound(type.getSuperClass()))
                || type.getInterfaces().stream().anyMatch(Jackson2Types::isBound);
    }

    // Containers are equal if their classes and contents are, and only a simple type can be given a class of its own.
    private static JavaType unequal(JavaType type) {
        return type.getContentType() != null
                ? type.withContentType(unequal(type.getContentType()))
                : new CopiedType(type);
    }

    private static final class UnboundType extends SimpleType {
        @Serial
        private static final long serialVersionUID = 1;

        UnboundType(JavaType type, @Nullable JavaType parent, JavaType[] interfaces) {
            super(type.getRawClass(), type.getBindings(), parent, interfaces);
        }
    }

    private static final class CopiedType extends SimpleType {
        @Serial
        private static final long serialVersionUID = 1;

        CopiedType(JavaType type) {
            super(
                    type.getRawClass(),
                    type.getBindings(),
                    type.getSuperClass(),
                    type.getInterfaces().toArray(JavaType[]::new),
                    type.getValueHandler(),
                    type.getTypeHandler(),
                    type.useStaticType());
        }
    }
}
