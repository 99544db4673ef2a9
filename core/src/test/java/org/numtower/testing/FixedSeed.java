package org.numtower.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Seeds every property that names no seed, so that each run draws the same cases. {@code -Dseed=N} draws others. jqwik
 * finds this hook as a service.
 */
public final class FixedSeed implements AroundPropertyHook {
    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        if (context.attributes().seed().isEmpty()) {
            long seed =
                    Long.getLong("seed", 0) + context.targetMethod().getName().hashCode();
            context.attributes().setSeed(Long.toString(seed));
        }
        return property.execute();
    }
}
