package org.numtower.decimal;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;

/** Python's {@code pow} with a modulus, for whole decimals. The result has the sign of the power. */
public final class ModularPower {
    /** The zeros that an exponent's own exponent may stand for. */
    private static final int MAX_ZEROS = 1_000_000;

    private ModularPower() {}

    public static UnpackedDecimal modPow(
            UnpackedDecimal x, UnpackedDecimal y, UnpackedDecimal modulus, Context context) {
        if (x.isNaN() || y.isNaN() || modulus.isNaN()) {
            boolean firstTwoDecide = x.isSignaling() || y.isSignaling();
            return firstTwoDecide ? context.propagateNaN(x, y) : context.propagateNaN(x.isNaN() ? x : y, modulus);
        } else if (!x.isInteger() || !y.isInteger() || !modulus.isInteger()) {
            return context.invalid("a Decimal power with a modulus needs whole operands");
        } else if (y.signum() < 0 || (y.isZero() && x.isZero())) {
            return context.invalid("a Decimal power with a modulus cannot be negative, or zero to the zero");
        } else if (modulus.isZero()) {
            return context.invalid("the modulus of a Decimal power cannot be zero");
        } else if (modulus.adjusted() >= context.precision) {
            return context.invalid("the modulus does not fit the " + context.precision + " digits of a Decimal");
        } else if (!y.isZero() && y.exponent > MAX_ZEROS) {
            throw context.pastLimit("a decimal exponent is beyond the limit of 1,000,000 either way");
        }
        context.requireDigits(modulus.exponent);
        long[] m = modulus.wholePart();
        long[] tens = powerModulo(Naturals.of(10), Naturals.of(Math.max(0, x.exponent)), m);
        long[] base =
                Multiplication.multiply(x.withExponent(Math.min(0, x.exponent)).wholePart(), tens);
        return UnpackedDecimal.of(x.negative && y.isOdd(), powerModulo(base, y.wholePart(), m), 0);
    }

    private static long[] powerModulo(long[] base, long[] exponent, long[] modulus) {
        return Naturals.bitLength(modulus) == 1
                ? Naturals.ZERO
                : Powers.modPow(Division.divide(base, modulus).remainder(), exponent, modulus);
    }
}
