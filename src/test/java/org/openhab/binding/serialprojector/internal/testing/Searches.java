package org.openhab.binding.serialprojector.internal.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Cuts a property's tries to a sample, unless the build has {@code -Dthorough}. */
public final class Searches implements AroundPropertyHook {
    private static final int TRIES_FOR_EACH_IN_THE_SAMPLE = 20;

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        if (!Boolean.getBoolean("thorough")) {
            context.attributes().setTries(context.attributes().tries().orElseThrow() / TRIES_FOR_EACH_IN_THE_SAMPLE);
        }
        return property.execute();
    }
}
