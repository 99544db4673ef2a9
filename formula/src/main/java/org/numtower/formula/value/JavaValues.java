package org.numtower.formula.value;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Integral;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/**
 * Carries values between a Java program and the language, within the limits and the budget. A list, a map or a record
 * comes in as a view, whose parts are converted as they are read. So one that is large or circular costs nothing.
 */
public final class JavaValues {
    /** The most converters and {@code Optional}s around one value. */
    private static final int MAX_WRAPPERS = 16;

    private final Arithmetic arithmetic;
    private final HostTypes types;
    private @Nullable Map<Object, Object> longNumbers;

    public JavaValues(Arithmetic arithmetic, HostTypes types) {
        this.arithmetic = arithmetic;
        this.types = types;
    }

    Meter meter() {
        return arithmetic.meter();
    }

    public Object fromJava(@Nullable Object given, Origin origin) {
        Object value = given;
        for (int i = 0; i <= MAX_WRAPPERS; i++) {
            meter().charge(Steps.WORD);
            if (value == null) {
                return new None(origin);
            }
            Function<Object, ?> converter = isBasic(value.getClass()) ? null : types.converterOf(value.getClass());
            if (converter != null) {
                value = convert(value, converter, origin);
            } else if (value instanceof Optional<?> optional) {
                value = optional.orElse(null);
            } else {
                return wrapped(value, origin);
            }
        }
        throw ErrorKind.TYPE.error("the converters of " + origin + " never come to a value that a formula can use");
    }

    /** Tells whether a class is one that no converter is asked about. */
    public static boolean isBasic(Class<?> type) {
        return type == BigDecimal.class
                || type == String.class
                || type == Boolean.class
                || type == Integer.class
                || type == Long.class
                || type == Double.class
                || type == Int.class
                || type == Fraction.class;
    }

    private @Nullable Object convert(Object value, Function<Object, ?> converter, Origin origin) {
        meter().charge(Steps.CALL);
        try {
            return converter.apply(value);
        } catch (Exception e) { // Kotlin's code can throw a checked one.

            throw failure("the converter of " + origin + " failed", e);
        }
    }

    private Object wrapped(Object value, Origin origin) {
        if (value instanceof Number || value instanceof Numeric) {
            return number(value, origin);
        }
        Map<String, Method> accessors = types.accessorsOf(value.getClass());
        if (accessors != null) {
            return new Fields(value, accessors, origin, this);
        } else if (value instanceof String text) {
            meter().checkItems(Strings.length(text));
            return text;
        } else if (value instanceof Boolean || value instanceof LocalDate) {
            return value;
        } else if (value instanceof Map<?, ?>) {
            return new Fields(value, null, origin, this);
        } else if (value instanceof Collection<?> || value.getClass().isArray()) {
            return Sequence.view(new HostList(value, origin, this));
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Character) {
            return value.toString();
        } else if (value instanceof OptionalInt n) {
            return fromJava(n.isPresent() ? n.getAsInt() : null, origin);
        } else if (value instanceof OptionalLong n) {
            return fromJava(n.isPresent() ? n.getAsLong() : null, origin);
        } else if (value instanceof OptionalDouble x) {
            return fromJava(x.isPresent() ? x.getAsDouble() : null, origin);
        }
        throw unusable(value, origin);
    }

    /** A long number is converted, and charged, only the first time that it is read. */
    private Object number(Object value, Origin origin) {
        WordRegister word = new WordRegister(WordRegister.Intake.EXACT_NUMBERS);
        if (!(value instanceof Fraction) && word.loadJava(value)) {
            return arithmetic.settle(WordRegister.boxed(word));
        }
        Object known = longNumbers == null ? null : longNumbers.get(value);
        if (known != null) {
            return known;
        }
        Numeric number = value instanceof BigDecimal decimal
                ? exactly(decimal)
                : builtIn(value instanceof Numeric own ? own : Numeric.from((Number) value), origin);
        meter().charge(Cost.LINEAR, number);
        Object result = arithmetic.settle(arithmetic.adopt(number, value instanceof Float, origin));
        if (meter().isCounting() && (value instanceof BigDecimal || Sizes.words(result) > 2)) {
            longNumbers = longNumbers == null ? new IdentityHashMap<>() : longNumbers;
            longNumbers.put(value, result);
        }
        return result;
    }

    private Fraction exactly(BigDecimal value) {
        if (value.signum() != 0) {
            double words = Steps.words(value.unscaledValue().bitLength());
            double powerWords = Sizes.wordsOfDigits(Math.abs((double) value.scale()));
            meter().charge(Steps.radix(powerWords) + Steps.ofFractions(words, powerWords));
        }
        return Fraction.from(value);
    }

    /** The language has no type for a class of the caller's, but a rational loses nothing in another class. */
    private static Numeric builtIn(Numeric number, Origin origin) {
        if (number instanceof Integral whole) {
            return whole.toInt();
        } else if (number instanceof Rational ratio) {
            return ratio.toFraction();
        } else if (number instanceof Float64
                || number instanceof Complex128
                || number instanceof Decimal
                || number instanceof ExactReal) {
            return number;
        }
        throw unusable(number, origin);
    }

    /** Gives a number, a boolean, a string, a date, the program's own map or record, or for anything iterable a list of any of these. */
    public Object toJava(Object value) {
        if (value instanceof Numeric
                || value instanceof Boolean
                || value instanceof String
                || value instanceof LocalDate) {
            return arithmetic.simplify(value);
        } else if (value instanceof Fields fields) {
            return fields.source();
        } else if (Values.unnamed(value) instanceof Sequence || value instanceof Range || value instanceof Items) {
            return toJavaList(value);
        }
        throw arithmetic.expected("a number, a truth value, a text or a list", value);
    }

    /** Copies an iterable. A list that is in it many times is copied, and charged, as often. */
    public List<Object> toJavaList(Object iterable) {
        meter().charge(Steps.CALL);
        meter().nesting().enter(Nesting.LEVEL);
        List<Object> items = Items.of(iterable, meter()).toList();
        for (int i = 0; i < items.size(); i++) {
            items.set(i, toJava(items.get(i)));
        }
        meter().nesting().leave(Nesting.LEVEL);
        return Collections.unmodifiableList(items);
    }

    /** Returns the error for an exception of the program's own code, whose message is not for a formula's author. */
    public static RuntimeException failure(String message, Throwable cause) {
        return cause instanceof CancellationException stop
                ? stop
                : ErrorKind.VALUE.error(message).causedBy(cause);
    }

    /** Returns the {@link #failure} of a program's own collection or accessor. */
    public static RuntimeException unreadable(Object path, Throwable cause) {
        return failure("reading " + path + " failed", cause);
    }

    /** Tells whether a value that is declared with a class may be one that a formula can use. */
    public static boolean mayBeUsable(Class<?> type, HostTypes types) {
        boolean isOpen = type == Object.class
                || type.isPrimitive()
                || type.isArray()
                || Modifier.isAbstract(type.getModifiers());
        return isOpen
                || types.converterOf(type) != null
                || types.accessorsOf(type) != null
                || Stream.of(
                                Number.class,
                                Numeric.class,
                                String.class,
                                Boolean.class,
                                Character.class,
                                LocalDate.class,
                                Enum.class,
                                Map.class,
                                Collection.class,
                                Optional.class,
                                OptionalInt.class,
                                OptionalLong.class,
                                OptionalDouble.class)
                        .anyMatch(known -> known.isAssignableFrom(type));
    }

    public static String whyUnusable(Class<?> type, Object path) {
        return "a formula cannot use " + path + ", which is a " + type.getName()
                + "; the program must give it a converter";
    }

    private static CalculatorException unusable(Object value, Origin origin) {
        return ErrorKind.TYPE.error(whyUnusable(value.getClass(), origin));
    }
}
