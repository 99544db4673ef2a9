package org.numtower.formula.eval;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Environment;
import org.numtower.formula.value.Meter;
import org.numtower.kernel.work.Metering;

/** One evaluation of a formula. While all its values are short numbers it needs no environment, and makes none. */
final class FormulaEvaluation extends Evaluation implements AutoCloseable {
    private final FormulaRules rules;
    private final Map<String, ?> values;
    private final Meter meter;
    private @Nullable Environment environment;
    private @Nullable Runnable stopMetering;
    private @Nullable Object @Nullable [] converted;

    FormulaEvaluation(FormulaRules rules, Map<String, ?> values, Meter meter) {
        this.rules = rules;
        this.values = values;
        this.meter = meter;
    }

    Map<String, ?> values() {
        return values;
    }

    /** Returns a variable's value, if it has been converted already. */
    @Nullable
    Object converted(int slot) {
        return converted == null ? null : converted[slot];
    }

    Object keep(int slot, int slots, Object value) {
        converted = converted == null ? new Object[slots] : converted;
        converted[slot] = value;
        return value;
    }

    /** All work of the library's is asked for through the environment, so it is metered from here on. */
    @Override
    Environment environment() {
        if (environment == null) {
            environment = rules.newEnvironment(meter);
            stopMetering = Metering.enable(meter);
        }
        return environment;
    }

    @Override
    public void close() {
        if (stopMetering != null) {
            stopMetering.run();
        }
    }
}
