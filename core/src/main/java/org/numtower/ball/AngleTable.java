package org.numtower.ball;

import static org.numtower.kernel.limbs.Limbs.BITS;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.numtower.kernel.limbs.Limbs;

/**
 * The angles whose tangents are a digit over a power of 256. Each is computed on first use, and kept at the best
 * precision so far. Full, the table holds about 1,600 angles, in 6 MB.
 */
final class AngleTable {
    /** The precision up to which the table is used. */
    static final long MAX_BITS = 24_000;

    static final int DIGIT_BITS = 8;

    /** The places of a tangent that a double can tell. */
    static final int MAX_PLACES = 6;

    /** An entry is less than this many units from its angle. */
    static final int ERROR = 2;

    private static final int BASE = 1 << DIGIT_BITS;
    private static final AtomicReferenceArray<long[]> ANGLES = new AtomicReferenceArray<>(2 * MAX_PLACES * BASE);

    private AngleTable() {}

    /**
     * Returns at least n limbs after the point of the angle whose tangent is {@code digit / 256^place}. The digit is
     * from 1 to 256, and on the hyperbola the tangent is at most 1/2.
     */
    static long[] angle(Curve curve, int place, int digit, int n) {
        int index = ((curve == Curve.CIRCLE ? 0 : MAX_PLACES) + place - 1) * BASE + digit - 1;
        long[] angle = ANGLES.get(index);
        if (angle == null || angle.length < n) {
            // Growing by a share keeps a rising precision from computing each angle again and again.
            angle = compute(curve, place, digit, n + n / 8 + 1);
            ANGLES.set(index, angle);
        }
        return angle;
    }

    // The ball's radius is far below a unit, and cutting its midpoint, here or by the caller, loses less than one.
    private static long[] compute(Curve curve, int place, int digit, int n) {
        long bits = (long) n * BITS + Limbs.BITS / 4;
        Ball angle;
        if (place == 1 && digit > BASE / 2) {
            Ball complement = curve.angle(Ball.of(BASE - digit), BASE + digit, bits);
            angle = Constants.pi(bits).shift(-2).subtract(complement, bits);
        } else {
            angle = curve.angle(Ball.of(digit).shift((long) -place * DIGIT_BITS), 1, bits);
        }
        return Arrays.copyOf(angle.inUnitsOf((long) -n * BITS), n);
    }
}
