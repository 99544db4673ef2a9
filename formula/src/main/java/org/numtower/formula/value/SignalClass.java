package org.numtower.formula.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.DecimalContext.Signal;
import org.numtower.formula.syntax.ErrorKind;

/** The classes of Python's {@code decimal} that name a flag or a trap, in the order in which a context shows them. */
public enum SignalClass implements Instance {
    CLAMPED("Clamped"),
    INVALID_OPERATION("InvalidOperation"),
    DIVISION_BY_ZERO("DivisionByZero"),
    INEXACT("Inexact"),
    /** Python's own, for a float that meets a decimal. Every other has a {@link Signal} of the same name. */
    FLOAT_OPERATION("FloatOperation"),
    OVERFLOW("Overflow"),
    ROUNDED("Rounded"),
    SUBNORMAL("Subnormal"),
    UNDERFLOW("Underflow");

    private final String pythonName;

    SignalClass(String pythonName) {
        this.pythonName = pythonName;
    }

    static SignalClass from(Object value) {
        if (value instanceof SignalClass signal) {
            return signal;
        }
        throw ErrorKind.KEY.error("expected a signal, such as decimal.Inexact, not " + Type.quotedName(value));
    }

    public String pythonName() {
        return pythonName;
    }

    /** Python's {@code issubclass}: an overflow or an underflow is one way to be inexact. */
    public boolean isA(SignalClass other) {
        boolean isOutOfRange = this == OVERFLOW || this == UNDERFLOW;
        return this == other
                || (isOutOfRange && (other == INEXACT || other == ROUNDED))
                || (this == UNDERFLOW && other == SUBNORMAL);
    }

    @Override
    public @Nullable Object attribute(String name) {
        return name.equals("__name__") ? pythonName : null;
    }

    @Override
    public List<String> attributeNames() {
        return List.of("__name__");
    }

    @Override
    public String repr() {
        return "<class 'decimal." + pythonName + "'>";
    }

    @Override
    public Type type() {
        return Type.TYPE;
    }
}
