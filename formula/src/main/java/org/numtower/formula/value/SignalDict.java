package org.numtower.formula.value;

import static org.numtower.formula.value.SignalClass.CLAMPED;
import static org.numtower.formula.value.SignalClass.DIVISION_BY_ZERO;
import static org.numtower.formula.value.SignalClass.FLOAT_OPERATION;
import static org.numtower.formula.value.SignalClass.INEXACT;
import static org.numtower.formula.value.SignalClass.INVALID_OPERATION;
import static org.numtower.formula.value.SignalClass.OVERFLOW;
import static org.numtower.formula.value.SignalClass.ROUNDED;
import static org.numtower.formula.value.SignalClass.SUBNORMAL;
import static org.numtower.formula.value.SignalClass.UNDERFLOW;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numtower.DecimalContext.Signal;

/** The flags or the traps of a context: a truth value for each signal. */
public final class SignalDict implements Instance, Consumer<Signal> {
    private static final List<Object> KEYS = List.of(
            INVALID_OPERATION,
            FLOAT_OPERATION,
            DIVISION_BY_ZERO,
            OVERFLOW,
            UNDERFLOW,
            SUBNORMAL,
            INEXACT,
            ROUNDED,
            CLAMPED);

    private final Set<SignalClass> set = EnumSet.noneOf(SignalClass.class);

    /** Sets just the signals of a list, or those of other flags or traps. */
    void assign(Object signals) {
        Set<SignalClass> chosen = EnumSet.noneOf(SignalClass.class);
        if (signals instanceof SignalDict other) {
            chosen.addAll(other.set);
        } else if (signals instanceof Sequence list) {
            for (int i = 0; i < list.size(); i++) {
                chosen.add(SignalClass.from(list.get(i)));
            }
        } else {
            throw Errors.expected("a list of signals", signals);
        }
        set.clear();
        set.addAll(chosen);
    }

    public void clear() {
        set.clear();
    }

    boolean has(SignalClass signal) {
        return set.contains(signal);
    }

    void add(SignalClass signal) {
        set.add(signal);
    }

    @Override
    public void accept(Signal signal) {
        add(SignalClass.valueOf(signal.name()));
    }

    /** Returns the library's signals that are set. */
    Set<Signal> signals() {
        Set<Signal> signals = EnumSet.noneOf(Signal.class);
        for (SignalClass signal : set) {
            if (signal != FLOAT_OPERATION) {
                signals.add(Signal.valueOf(signal.name()));
            }
        }
        return signals;
    }

    /** Names the signals that are set, as a context shows them. */
    String listed() {
        StringJoiner names = new StringJoiner(", ", "[", "]");
        for (SignalClass signal : set) {
            names.add(signal.pythonName());
        }
        return names.toString();
    }

    /** Returns a list of each signal's truth value, alone or in a pair after the signal. */
    public Sequence values(boolean paired) {
        List<Object> values = new ArrayList<>();
        for (Object key : KEYS) {
            values.add(paired ? Sequence.pair(key, item(key)) : item(key));
        }
        return Sequence.list(values);
    }

    @Override
    public Sequence contents() {
        return Sequence.list(KEYS);
    }

    @Override
    public Object item(Object key) {
        return has(SignalClass.from(key));
    }

    @Override
    public void setItem(Object key, Object value) {
        if (Values.isTrue(value)) {
            add(SignalClass.from(key));
        } else {
            set.remove(SignalClass.from(key));
        }
    }

    @Override
    public String repr() {
        StringJoiner entries = new StringJoiner(", ", "{", "}");
        for (Object key : KEYS) {
            SignalClass signal = SignalClass.from(key);
            entries.add(signal.repr() + (has(signal) ? ":True" : ":False"));
        }
        return entries.toString();
    }

    @Override
    public Type type() {
        return Type.SIGNAL_DICT;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignalDict dict && set.equals(dict.set);
    }

    @Override
    public int hashCode() {
        return set.hashCode();
    }
}
