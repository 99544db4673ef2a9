package org.numtower.kernel.factor;

/**
 * The points of an elliptic curve B y^2 = x^3 + A x^2 + x modulo n, by their x alone (Montgomery, 1987). That is enough to
 * double a point, and to add two whose difference is known. One thread uses it.
 */
final class MontgomeryCurve {
    /** The products that {@link #multiply} takes for each bit. */
    static final int PRODUCTS_PER_BIT = 11;

    private final MontgomeryRing ring;

    /** (A + 2) / 4. */
    private final long[] a24;

    private final long[] s;
    private final long[] t;
    private final long[] u;

    MontgomeryCurve(MontgomeryRing ring, long[] a24) {
        this.ring = ring;
        this.a24 = a24;
        s = ring.zero();
        t = ring.zero();
        u = ring.zero();
    }

    /** The point whose x is a ratio of two residues. Modulo a prime that divides z, it is the group's zero. */
    @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
    record Point(long[] x, long[] z) {
        Point copy() {
            return new Point(x.clone(), z.clone());
        }
    }

    /** Returns a positive multiple of a point. The ladder keeps two multiples that differ by the point itself. */
    Point multiply(Point point, long factor) {
        Point lower = point.copy();
        Point upper = point.copy();
        twice(upper);
        for (long bit = Long.highestOneBit(factor) >> 1; bit != 0; bit >>= 1) {
            boolean isSet = (factor & bit) != 0;
            add(isSet ? lower : upper, isSet ? upper : lower, point);
            twice(isSet ? upper : lower);
        }
        return lower;
    }

    /** Returns the sum of two points that have a given difference. */
    Point sum(Point p, Point q, Point difference) {
        Point sum = p.copy();
        add(sum, q, difference);
        return sum;
    }

    private void add(Point p, Point q, Point difference) {
        ring.subtract(s, p.x, p.z);
        ring.add(u, q.x, q.z);
        ring.multiply(s, s, u);
        ring.add(t, p.x, p.z);
        ring.subtract(u, q.x, q.z);
        ring.multiply(t, t, u);
        ring.add(u, s, t);
        ring.subtract(t, s, t);
        ring.multiply(u, u, u);
        ring.multiply(t, t, t);
        ring.multiply(p.x, u, difference.z);
        ring.multiply(p.z, t, difference.x);
    }

    private void twice(Point p) {
        ring.add(s, p.x, p.z);
        ring.subtract(t, p.x, p.z);
        ring.multiply(s, s, s);
        ring.multiply(t, t, t);
        ring.multiply(p.x, s, t);
        ring.subtract(s, s, t);
        ring.multiply(u, s, a24);
        ring.add(u, u, t);
        ring.multiply(p.z, s, u);
    }
}
