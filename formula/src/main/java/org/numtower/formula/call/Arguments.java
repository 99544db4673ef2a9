package org.numtower.formula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Values;

/** The arguments of one call, by the index of their parameter in the signature. A starred one has no index. */
public final class Arguments {
    private final Environment environment;
    private final Object self;
    private final @Nullable Object[] values;
    private final List<Object> rest;
    private final Map<String, Object> keywords;

    Arguments(
            Environment environment,
            Object self,
            @Nullable Object[] values,
            List<Object> rest,
            Map<String, Object> keywords) {
        this.environment = environment;
        this.self = self;
        this.values = values;
        this.rest = rest;
        this.keywords = keywords;
    }

    public Environment environment() {
        return environment;
    }

    public Arithmetic arithmetic() {
        return environment.arithmetic();
    }

    public DigitLimit digits() {
        return environment.digits();
    }

    public Meter meter() {
        return environment.meter();
    }

    /** Returns the receiver of a method. */
    public Object self() {
        return self;
    }

    /** Returns what {@code *values} took. */
    public List<Object> rest() {
        return rest;
    }

    /** Returns what {@code **keywords} took. */
    public Map<String, Object> otherKeywords() {
        return keywords;
    }

    /** Returns how many parameters have an index. */
    public int count() {
        return values.length;
    }

    /** Returns these arguments with one of them replaced. */
    public Arguments with(int index, Object value) {
        @Nullable Object[] replaced = values.clone();
        replaced[index] = value;
        return new Arguments(environment, self, replaced, rest, keywords);
    }

    public boolean has(int index) {
        return values[index] != null;
    }

    /** Returns an argument, or {@code None} for one that was left out. */
    public Object get(int index) {
        return getOr(index, None.VALUE);
    }

    public Object getOr(int index, Object fallback) {
        Object value = values[index];
        return value == null ? fallback : value;
    }

    /** Tells whether an argument is there and true. */
    public boolean isTrue(int index) {
        return Values.isTrue(get(index));
    }

    public Int integer(int index) {
        return Values.toInt(get(index));
    }

    /** Returns what {@code Fraction(argument)} would. */
    public Fraction fraction(int index) {
        if (!(get(index) instanceof Rational)) {
            meter().charge(Cost.GCD, get(index));
        }
        return Values.asFraction(get(index));
    }

    public String text(int index) {
        return Values.toText(get(index));
    }

    public String textOr(int index, String fallback) {
        return Values.toText(getOr(index, fallback));
    }

    public Items items(int index) {
        return Items.of(get(index), meter());
    }

    /** Returns one argument, followed by what {@code *values} took. */
    public List<Object> withRest(int index) {
        List<Object> all = new ArrayList<>(List.of(get(index)));
        all.addAll(rest);
        return all;
    }
}
