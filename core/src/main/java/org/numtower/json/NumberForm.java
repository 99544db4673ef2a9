package org.numtower.json;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.json.JsonNumber.Kind;

/** How one {@link JsonNumber} type turns into JSON and back, whichever library does the reading and writing. */
final class NumberForm {
    /** The longest bare number that Jackson reads by default. */
    private static final int MAX_BARE_LENGTH = 1_000;

    /** The largest scale, either way, at which Jackson writes a {@code BigDecimal} without an exponent. */
    private static final int MAX_PLAIN_SCALE = 9_999;

    private static final ClassValue<Optional<NumberForm>> FORMS = new ClassValue<>() {
        @Override
        protected Optional<NumberForm> computeValue(Class<?> type) {
            JsonNumber mark = type.getAnnotation(JsonNumber.class);
            try {
                return mark == null
                        ? Optional.empty()
                        : Optional.of(new NumberForm(mark.value(), type.getDeclaredMethod("fromJson", String.class)));
            } catch (NoSuchMethodException hasNoExactText) {
                return Optional.empty();
            }
        }
    };

    private final Kind kind;
    private final Method factory;

    private NumberForm(Kind kind, Method factory) {
        this.kind = kind;
        this.factory = factory;
        factory.setAccessible(true);
    }

    /** Returns null for a user's type, and for a built-in one whose text does not read back. */
    static @Nullable NumberForm of(Class<?> type) {
        return FORMS.get(type).orElse(null);
    }

    Class<?> type() {
        return factory.getDeclaringClass();
    }

    Kind kind() {
        return kind;
    }

    /** Reads a value. Text that holds none throws an {@code IllegalArgumentException} or an {@code ArithmeticException}. */
    Object read(String text) {
        try {
            return factory.invoke(null, text);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** Reads as {@link #read} does, but refuses NaN and the infinities. */
    Object readFinite(String text) {
        Object value = read(text);
        if (kind != Kind.INTEGER && kind != Kind.FRACTION && !isFinite(value.toString())) {
            throw new IllegalArgumentException("the number is not finite, and the format is not lenient");
        }
        return value;
    }

    /** Tells whether a number's text names neither NaN nor an infinity. */
    static boolean isFinite(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return !lower.contains("nan") && !lower.contains("inf");
    }

    /** Returns the digits of a whole number such as {@code 1.0} or {@code 1e3}. Any other keeps a text that no integer has. */
    static String integerText(BigDecimal bare) {
        BigDecimal shortest = bare.stripTrailingZeros();
        return shortest.scale() <= 0 && shortest.scale() >= -MAX_BARE_LENGTH
                ? shortest.toPlainString()
                : bare.toString();
    }

    /**
     * Returns a value's text with no exponent if it is a decimal, and otherwise as it is.
     *
     * @throws IllegalArgumentException if the decimal's scale is one that Jackson would refuse
     */
    String plain(String text) {
        int marker = kind == Kind.DECIMAL ? text.indexOf('E') : -1;
        if (marker < 0) {
            return text;
        }
        BigDecimal digits = new BigDecimal(text.substring(0, marker));
        long scale = digits.scale() - Long.parseLong(text.substring(marker + 1));
        if (Math.abs(scale) > MAX_PLAIN_SCALE) {
            throw new IllegalArgumentException("cannot write a plain decimal with the scale " + scale
                    + ", which is beyond the limit of 9,999 either way");
        }
        String plain = new BigDecimal(digits.unscaledValue().abs(), (int) scale).toPlainString();
        return text.startsWith("-") ? "-" + plain : plain;
    }

    /**
     * Returns the {@code BigInteger}, {@code BigDecimal} or {@code Double} that a value's text stands for, or null if
     * no bare number would be read back as that value.
     */
    @Nullable
    Number bare(String text) {
        if (text.length() > MAX_BARE_LENGTH || !isFinite(text)) {
            return null;
        }
        return switch (kind) {
            case INTEGER -> new BigInteger(text);
            case FRACTION -> bareFraction(text);
            case DECIMAL -> bareDecimal(text);
            case FLOAT -> Double.valueOf(text);
            case OTHER -> null;
        };
    }

    private static @Nullable Number bareFraction(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return new BigInteger(text);
        }
        try {
            BigDecimal quotient =
                    new BigDecimal(text.substring(0, slash)).divide(new BigDecimal(text.substring(slash + 1)));
            return quotient.toPlainString().length() <= MAX_BARE_LENGTH ? quotient : null;
        } catch (ArithmeticException neverEnds) {
            return null;
        }
    }

    private static @Nullable Number bareDecimal(String text) {
        try {
            BigDecimal value = new BigDecimal(text);
            return value.signum() == 0 && text.startsWith("-") ? null : value;
        } catch (NumberFormatException exponentBeyondAnInt) {
            return null;
        }
    }
}
