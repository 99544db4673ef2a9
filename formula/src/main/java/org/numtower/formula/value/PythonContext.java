package org.numtower.formula.value;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;

/** Python's {@code decimal.Context}: the library's context, but changeable, and with flags that it keeps. */
public final class PythonContext implements Instance {
    /** The attributes, in the order of the constructor's parameters. */
    public static final List<String> ATTRIBUTES =
            List.of("prec", "rounding", "Emin", "Emax", "capitals", "clamp", "flags", "traps");

    public static final String ZERO_FIVE_UP = "ROUND_05UP";

    /** The names of the roundings. As in Python, the value of each is its name. */
    public static final List<String> ROUNDINGS = List.of(
            "ROUND_UP",
            "ROUND_DOWN",
            "ROUND_CEILING",
            "ROUND_FLOOR",
            "ROUND_HALF_UP",
            "ROUND_HALF_DOWN",
            "ROUND_HALF_EVEN",
            ZERO_FIVE_UP);

    private static final String PREFIX = "ROUND_";

    private final SignalDict flags = new SignalDict();
    private final SignalDict traps = new SignalDict();
    private final SignalDict trapsInSettings = new SignalDict();
    private DecimalContext settings;
    private boolean capitals = true;

    /** Makes a context with the precision, rounding, range and traps of the library's. */
    public PythonContext(DecimalContext model) {
        settings = model.withFlags(flags);
        model.traps().forEach(traps);
        trapsInSettings.assign(traps);
    }

    public PythonContext copy() {
        PythonContext copy = new PythonContext(settings);
        copy.capitals = capitals;
        copy.flags.assign(flags);
        copy.traps.assign(traps);
        return copy;
    }

    /** Returns the library's context as it stands now. It raises this one's flags. */
    public DecimalContext library() {
        if (!traps.equals(trapsInSettings)) {
            trapsInSettings.assign(traps);
            settings = settings.withTraps(traps.signals());
        }
        return settings;
    }

    private DecimalContext withRounding(Object value) {
        if (!(value instanceof String name && ROUNDINGS.contains(name))) {
            throw ErrorKind.TYPE.error("the rounding must be one of " + String.join(", ", ROUNDINGS));
        }
        return name.equals(ZERO_FIVE_UP)
                ? settings.withRounding05Up()
                : settings.withRounding(RoundingMode.valueOf(name.substring(PREFIX.length())));
    }

    public SignalDict flags() {
        return flags;
    }

    public SignalDict traps() {
        return traps;
    }

    /** Signals an invalid operation that the library does not see, and returns NaN if that is not trapped. */
    public Decimal invalid(String cause) {
        raise(SignalClass.INVALID_OPERATION, ErrorKind.VALUE, cause);
        return Decimal.NAN;
    }

    /** Signals that a float has met a decimal. A test for equality only raises the flag. */
    public void noteFloat(boolean mayTrap) {
        flags.add(SignalClass.FLOAT_OPERATION);
        if (mayTrap) {
            raise(
                    SignalClass.FLOAT_OPERATION,
                    ErrorKind.TYPE,
                    "a float meets a Decimal, and the context traps FloatOperation");
        }
    }

    private void raise(SignalClass signal, ErrorKind kind, String message) {
        flags.add(signal);
        if (traps.has(signal)) {
            throw kind.error(message);
        }
    }

    /** Returns a decimal's text with the letter of its exponent in the case that this context asks for. */
    public String cased(String text) {
        return capitals ? text : text.replace("E+", "e+").replace("E-", "e-");
    }

    @Override
    public @Nullable Object attribute(String name) {
        return switch (name) {
            case "prec" -> Int.of(settings.precision());
            case "rounding" -> rounding();
            case "Emin" -> Int.of(settings.minExponent());
            case "Emax" -> Int.of(settings.maxExponent());
            case "capitals" -> capitals ? Int.ONE : Int.ZERO;
            case "clamp" -> settings.clamps() ? Int.ONE : Int.ZERO;
            case "flags" -> flags;
            case "traps" -> traps;
            default -> null;
        };
    }

    private String rounding() {
        Optional<RoundingMode> mode = settings.roundingMode();
        return mode.isPresent() ? PREFIX + mode.get().name() : ZERO_FIVE_UP;
    }

    @Override
    public List<String> attributeNames() {
        return ATTRIBUTES;
    }

    @Override
    public void setAttribute(String name, Object value) {
        long min = settings.minExponent();
        long max = settings.maxExponent();
        switch (name) {
            case "prec" -> settings = settings.withPrecision(Values.saturatedInt(Values.toInt(value)));
            case "rounding" -> settings = withRounding(value);
            case "Emin" -> settings = settings.withExponents(exponent(value), max, settings.clamps());
            case "Emax" -> settings = settings.withExponents(min, exponent(value), settings.clamps());
            case "capitals" -> capitals = isOne(name, value);
            case "clamp" -> settings = settings.withExponents(min, max, isOne(name, value));
            case "flags" -> flags.assign(value);
            case "traps" -> traps.assign(value);
            default -> Instance.super.setAttribute(name, value);
        }
    }

    private static long exponent(Object value) {
        return Values.saturatedLong(Values.toInt(value));
    }

    private static boolean isOne(String name, Object value) {
        Int bit = Values.toInt(value);
        if (!bit.isZero() && !bit.equals(Int.ONE)) {
            throw ErrorKind.VALUE.error(name + " must be 0 or 1");
        }
        return !bit.isZero();
    }

    @Override
    public String repr() {
        StringBuilder text = new StringBuilder("Context(");
        for (String name : ATTRIBUTES) {
            Object value = attribute(name);
            text.append(name)
                    .append('=')
                    .append(value instanceof SignalDict dict ? dict.listed() : value)
                    .append(", ");
        }
        return text.substring(0, text.length() - 2) + ")";
    }

    @Override
    public Type type() {
        return Type.CONTEXT;
    }
}
