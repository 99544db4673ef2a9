package org.numtower.kernel.gcd;

import java.util.Arrays;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;

/**
 * The Jacobi symbol, at the speed of the gcd. The laws of reciprocity need only the lowest three bits of each remainder in
 * Euclid's algorithm, and those follow from the quotients.
 *
 * <p>At each stage the symbol that is wanted is a sign times that of one value over the other, which is odd.
 */
public final class Jacobi {
    /** The low bits of the value that is reduced next, and of the one that it is reduced by. */
    private long x;

    private long y;
    private boolean isOverX = true;
    private int sign = 1;

    private Jacobi(long x, long y) {
        this.x = x;
        this.y = y;
    }

    /** Returns the symbol of a natural over an odd natural. */
    public static int of(long[] a, long[] n) {
        long[] dividend = n;
        long[] divisor = Division.divide(a, n).remainder();
        Jacobi state = new Jacobi(n[0], Naturals.limb(divisor, 0));
        while (divisor.length > 0) {
            Division.Result step = Division.divide(dividend, divisor);
            state.take(Naturals.limb(step.quotient(), 0));
            dividend = divisor;
            divisor = step.remainder();
            if (divisor.length > 1) {
                QuotientRun run = QuotientRun.of(dividend, divisor, 0);
                Quotients quotients = run.quotients();
                for (int i = 0; i < quotients.size(); i++) {
                    state.take(
                            quotients.isWord(i) ? quotients.word(i) : quotients.natural(i)[0]);
                }
                dividend = run.dividend();
                divisor = run.divisor();
            }
        }
        return Arrays.equals(dividend, Naturals.ONE) ? state.sign : 0;
    }

    // Taking multiples of y from x changes nothing in a symbol over y. So if y is odd, the symbol is turned over first.
    // If 4 divides y, the symbol of y over x depends only on x modulo y. That leaves y = 2c with c odd, where (2/x) and
    // the turning over of (c/x) may differ between the old x and the new.
    private void take(long quotient) {
        long next = x - quotient * y;
        if (isOverX && (y & 1) != 0) {
            sign *= reciprocity(x, y);
            isOverX = false;
        } else if (isOverX && (y & 2) != 0) {
            sign *= ofTwo(x) * ofTwo(next) * reciprocity(x, y >> 1) * reciprocity(next, y >> 1);
        }
        x = y;
        y = next;
        isOverX = !isOverX;
    }

    /** Returns the symbol of 2 over an odd number: -1 if it is 3 or 5 modulo 8. */
    private static int ofTwo(long odd) {
        return ((odd ^ odd >> 1) & 2) == 0 ? 1 : -1;
    }

    /** Returns the ratio of the symbols of two odd numbers over each other: -1 if both are 3 modulo 4. */
    private static int reciprocity(long a, long b) {
        return (a & b & 2) == 0 ? 1 : -1;
    }
}
