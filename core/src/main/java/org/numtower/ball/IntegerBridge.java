package org.numtower.ball;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Passes the tower's integers to and from balls with no copy. The packages above the tower cannot see an integer's
 * limbs, and this one cannot see its class, so that class installs the bridge as it is initialized.
 */
public abstract class IntegerBridge {
    private static volatile @Nullable IntegerBridge installed;

    protected IntegerBridge() {}

    public static void install(IntegerBridge bridge) {
        installed = bridge;
    }

    /** Returns the bridge. Any one of the tower's integers shows that their class has been initialized. */
    public static IntegerBridge installedBy(Number integer) {
        return Objects.requireNonNull(installed);
    }

    /** Returns one of the tower's integers as an exact ball. */
    public abstract Ball toBall(Number integer);

    /** Returns an exact ball that is a whole number as one of the tower's integers. */
    public abstract Number toInteger(Ball whole);
}
