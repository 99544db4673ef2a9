package org.numtower.testing;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.numtower.Vectorization;

/**
 * Brings the vector kernel into use before the first test, in the runs that have its module. No test is long enough to
 * do that by itself. JUnit finds this listener as a service.
 */
public final class VectorWarmUp implements LauncherSessionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
        Vectorization.warmUp();
    }
}
