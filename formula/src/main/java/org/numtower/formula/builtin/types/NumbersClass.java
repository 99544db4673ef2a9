package org.numtower.formula.builtin.types;

import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.SignalClass;
import org.numtower.formula.value.Type;

/** The abstract classes of Python's {@code numbers} module, from the widest to the narrowest. */
public enum NumbersClass implements Instance {
    NUMBER("Number"),
    COMPLEX("Complex"),
    REAL("Real"),
    RATIONAL("Rational"),
    INTEGRAL("Integral");

    private final String pythonName;

    NumbersClass(String pythonName) {
        this.pythonName = pythonName;
    }

    public static @Nullable NumbersClass named(String name) {
        for (NumbersClass level : values()) {
            if (level.pythonName.equals(name)) {
                return level;
            }
        }
        return null;
    }

    public String pythonName() {
        return pythonName;
    }

    /** Returns Python's {@code issubclass}. The second argument may be a tuple of classes. */
    static boolean isSubclass(Object type, Object classes, Meter meter) {
        if (Type.of(type) != Type.TYPE) {
            throw Errors.expected("a class", type);
        } else if (classes instanceof Type other) {
            return type == other
                    || (type == Type.BOOL && other == Type.INT)
                    || ((type == Type.DECIMAL_TUPLE || type == Type.LINEAR_REGRESSION) && other == Type.TUPLE);
        } else if (classes instanceof SignalClass signal) {
            return type instanceof SignalClass own && own.isA(signal);
        } else if (classes instanceof NumbersClass level) {
            NumbersClass own =
                    type instanceof Type concrete ? of(concrete) : type instanceof NumbersClass same ? same : null;
            return own != null && own.compareTo(level) >= 0;
        } else if (classes instanceof Sequence tuple && !tuple.isList()) {
            Items items = Items.of(tuple, meter);
            meter.nesting().enter(1);
            Object item = items.next();
            while (item != null && !isSubclass(type, item, meter)) {
                item = items.next();
            }
            meter.nesting().leave(1);
            return item != null;
        }
        throw Errors.expected("a class or a tuple of classes", classes);
    }

    @Override
    public Type type() {
        return Type.TYPE;
    }

    private static @Nullable NumbersClass of(Type type) {
        return switch (type) {
            case BOOL, INT -> INTEGRAL;
            case FRACTION -> RATIONAL;
            case EXACT_REAL, FLOAT -> REAL;
            case COMPLEX -> COMPLEX;
            case DECIMAL -> NUMBER;
            default -> null;
        };
    }

    @Override
    public String repr() {
        return "<class 'numbers." + pythonName + "'>";
    }
}
