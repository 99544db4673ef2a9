package org.numtower;

import static org.numtower.DecimalArithmetic.PRECISION;
import static org.numtower.DecimalArithmetic.adjusted;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Whole powers of decimals, with the digits that Python's {@code decimal} module gives. */
final class DecimalPowers {
    /** The working precision grows with the exponent's length, so that is bounded. */
    private static final int MAX_EXPONENT_DIGITS = 1000;

    /** A power whose adjusted exponent has passed this, either way, has left the context's range for good. */
    private static final int OUT_OF_RANGE = 2 * DecimalArithmetic.MAX_EXPONENT;

    private DecimalPowers() {}

    static BigDecimal pow(BigDecimal base, BigDecimal exponent) {
        if (base.signum() == 0) {
            return powerOfZero(exponent.signum());
        } else if (!DecimalArithmetic.isInteger(exponent)) {
            throw new DomainException("the exponent of a Decimal power must be whole");
        } else if (exponent.signum() == 0) {
            return BigDecimal.ONE;
        }
        BigInteger count = count(exponent);
        BigDecimal magnitude = base.abs();
        BigDecimal power = magnitude.compareTo(BigDecimal.ONE) == 0
                ? powerOfOne(base.scale(), count, exponent.signum() < 0)
                : positivePower(magnitude, count, exponent.signum() < 0);
        return base.signum() < 0 && count.testBit(0) ? power.negate() : power;
    }

    /** Python's three-argument {@code pow} for decimals: the result has the sign of the power, not the modulus's. */
    static Decimal modPow(Decimal base, Decimal exponent, Decimal modulus) {
        if (!base.isInteger() || !exponent.isInteger() || !modulus.isInteger()) {
            throw new DomainException("a Decimal power with a modulus needs whole operands");
        } else if (exponent.signum() < 0 || (exponent.isZero() && base.isZero())) {
            throw new DomainException("a Decimal power with a modulus cannot be negative, or zero to the zero");
        } else if (adjusted(modulus.toBigDecimal()) >= PRECISION) {
            throw DecimalArithmetic.tooManyDigits("the modulus");
        }
        Int count = exponent.trunc();
        Int residue = base.trunc().abs().modPow(count, modulus.trunc().abs());
        return Decimal.from(base.signum() < 0 && count.testBit(0) ? residue.negate() : residue);
    }

    private static BigInteger count(BigDecimal exponent) {
        if (adjusted(exponent) >= MAX_EXPONENT_DIGITS) {
            throw new LimitException("the exponent of a Decimal power is past the limit of 1,000 digits");
        }
        return exponent.toBigInteger().abs();
    }

    private static BigDecimal powerOfZero(int exponentSign) {
        if (exponentSign < 0) {
            throw new DivisionByZeroException("zero to a negative power");
        } else if (exponentSign == 0) {
            throw new DomainException("a Decimal zero to the zero is undefined");
        }
        return BigDecimal.ZERO;
    }

    /** Keeps the zeros that repeated multiplication would, up to the precision: 1.0 cubed is 1.000. */
    private static BigDecimal powerOfOne(int scale, BigInteger count, boolean invert) {
        BigInteger zeros = count.multiply(BigInteger.valueOf(invert ? 0 : scale));
        return BigDecimal.ONE.setScale(
                zeros.min(BigInteger.valueOf(PRECISION - 1)).intValue());
    }

    // Python rounds every step at this working precision and then rounds again. The same steps give the same digits.
    private static BigDecimal positivePower(BigDecimal base, BigInteger count, boolean invert) {
        if (Math.abs(adjusted(base)) > OUT_OF_RANGE) {
            return DecimalArithmetic.round(BigDecimal.ONE, invert ? -adjusted(base) : adjusted(base));
        }
        int digits = PRECISION + new BigDecimal(count).precision() + (invert ? 3 : 2);
        MathContext working = new MathContext(digits, RoundingMode.HALF_EVEN);
        BigDecimal factor = invert ? BigDecimal.ONE.divide(base, working) : shortened(base, 3 * digits);
        BigDecimal power = factor;
        for (int bit = count.bitLength() - 2; bit >= 0 && Math.abs(adjusted(power)) <= OUT_OF_RANGE; bit--) {
            power = power.multiply(power, working);
            if (count.testBit(bit)) {
                power = power.multiply(factor, working);
            }
        }
        return DecimalArithmetic.round(power, 0);
    }

    // Each of thousands of steps would pay for all of a long base, whose digits this far past the working precision
    // can do no more than break a tie.
    private static BigDecimal shortened(BigDecimal base, int digits) {
        int excess = base.precision() - digits;
        return excess <= 0
                ? base
                : BigDecimals.cut(Int.of(base.unscaledValue()), Int.ONE, -excess)
                        .scaleByPowerOfTen(-base.scale());
    }
}
