package org.numtower;

/**
 * The last step of dispatch: widens both operands to the built-in type of their shared level and applies Python's rule
 * there. Callers have checked that the level supports the operator.
 */
final class BuiltInArithmetic {
    private BuiltInArithmetic() {}

    static Numeric apply(Level level, Operator operator, Numeric left, Numeric right) {
        return switch (level) {
            case INTEGRAL -> onInts(operator, toInt(left), toInt(right));
            case RATIONAL -> onRationals(operator, (Rational) left, (Rational) right);
            case REAL -> onFloats(operator, toFloat(left), toFloat(right));
            case COMPLEX -> onComplexes(operator, (Complex) left, (Complex) right);
            default -> onDecimals(operator, toDecimal(left), toDecimal(right));
        };
    }

    static DivMod<?, ?> divMod(Level level, Numeric left, Numeric right) {
        return switch (level) {
            case INTEGRAL -> toInt(left).divMod(toInt(right));
            case RATIONAL -> ((Rational) left).toFraction().divMod(((Rational) right).toFraction());
            case REAL -> toFloat(left).divMod(toFloat(right));
            default -> toDecimal(left).divMod(toDecimal(right));
        };
    }

    static Numeric modPow(Numeric base, Numeric exponent, Numeric modulus) {
        Level level = Level.shared(base, exponent).join(Level.of(modulus));
        if (level == Level.INTEGRAL) {
            return toInt(base).modPow(toInt(exponent), toInt(modulus));
        } else if (level == Level.DECIMAL) {
            return toDecimal(base).powModulo(toDecimal(exponent), toDecimal(modulus));
        } else if (complexRefusesModulus(base, exponent, modulus)) {
            Complex128 z = Complex128.from((Complex) base);
            Complex128 w = Complex128.from((Complex) exponent);
            throw new DomainException("the complex power " + z + " ** " + w + " takes no modulus");
        }
        throw Dispatch.unsupported("pow with a modulus", base, exponent, modulus);
    }

    // Python asks each operand in turn. A float refuses a modulus at once, with a TypeError. A complex refuses it
    // with a ValueError, but only after it has converted the base and the exponent.
    private static boolean complexRefusesModulus(Numeric base, Numeric exponent, Numeric modulus) {
        Numeric firstToRefuse =
                !(base instanceof Integral) ? base : !(exponent instanceof Integral) ? exponent : modulus;
        return Level.of(firstToRefuse) == Level.COMPLEX && isIntFloatOrComplex(base) && isIntFloatOrComplex(exponent);
    }

    private static boolean isIntFloatOrComplex(Numeric number) {
        return number instanceof Complex && Level.of(number) != Level.RATIONAL;
    }

    private static Numeric onInts(Operator operator, Int left, Int right) {
        return switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> left.divide(right);
            case FLOOR_DIVIDE -> left.floorDivide(right);
            case FLOOR_MOD -> left.floorMod(right);
            case POW -> right.signum() < 0 ? floatPower(left, right) : left.pow(wordExponent(left, right));
            case SHIFT_LEFT -> left.shiftLeft(right);
            case SHIFT_RIGHT -> left.shiftRight(right);
            case AND -> left.and(right);
            case OR -> left.or(right);
            case XOR -> left.xor(right);
        };
    }

    private static Numeric onRationals(Operator operator, Rational left, Rational right) {
        Fraction a = left.toFraction();
        Fraction b = right.toFraction();
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case FLOOR_DIVIDE -> a.floorDivide(b);
            case FLOOR_MOD -> a.floorMod(b);
            default -> b.isInteger() ? wholePower(left, b.numerator()) : floatPower(a, b);
        };
    }

    private static Numeric onFloats(Operator operator, Float64 left, Float64 right) {
        return switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> left.divide(right);
            case FLOOR_DIVIDE -> left.floorDivide(right);
            case FLOOR_MOD -> left.floorMod(right);
            default -> left.pow(right);
        };
    }

    // A real operand stays real, as in CPython 3.14: giving it a zero imaginary part would turn an infinity in the
    // other operand into NaN, and lose the sign of a zero.
    private static Numeric onComplexes(Operator operator, Complex left, Complex right) {
        if (operator == Operator.POW) {
            return Complex128.from(left).pow(Complex128.from(right));
        } else if (left instanceof Real) {
            return onRealAndComplex(operator, toFloat(left).doubleValue(), Complex128.from(right));
        } else if (right instanceof Real) {
            return onComplexAndReal(
                    operator, Complex128.from(left), toFloat(right).doubleValue());
        }
        Complex128 z = Complex128.from(left);
        Complex128 w = Complex128.from(right);
        return switch (operator) {
            case ADD -> z.add(w);
            case SUBTRACT -> z.subtract(w);
            case MULTIPLY -> z.multiply(w);
            default -> z.divide(w);
        };
    }

    private static Complex128 onRealAndComplex(Operator operator, double x, Complex128 z) {
        return switch (operator) {
            case SUBTRACT -> Complex128.of(x - z.re(), -z.im());
            case DIVIDE -> z.divideInto(x);
            default -> onComplexAndReal(operator, z, x);
        };
    }

    private static Complex128 onComplexAndReal(Operator operator, Complex128 z, double x) {
        return switch (operator) {
            case ADD -> Complex128.of(z.re() + x, z.im());
            case SUBTRACT -> Complex128.of(z.re() - x, z.im());
            case MULTIPLY -> Complex128.of(z.re() * x, z.im() * x);
            default -> Complex128.of(z.re() / Float64.requireDivisor(x), z.im() / x);
        };
    }

    private static Numeric onDecimals(Operator operator, Decimal left, Decimal right) {
        return switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> left.divide(right);
            case FLOOR_DIVIDE -> left.floorDivide(right);
            case FLOOR_MOD -> left.floorMod(right);
            default -> left.pow(right);
        };
    }

    /** An integer base stays one unless the exponent is negative: {@code 2 ** Fraction(3)} is the int 8. */
    private static Rational wholePower(Rational base, Int exponent) {
        int word = wordExponent(base, exponent);
        return base instanceof Integral integral && word >= 0
                ? integral.toInt().pow(word)
                : base.toFraction().pow(word);
    }

    private static Complex floatPower(Real base, Real exponent) {
        return Float64.from(base).pow(Float64.from(exponent));
    }

    /** Returns an int exponent that gives the same power. Past that range, only 0, 1 and -1 have powers that fit. */
    private static int wordExponent(Rational base, Int exponent) {
        if (exponent.bitLength() < Integer.SIZE) {
            return exponent.intValue();
        }
        Fraction value = base.toFraction();
        if (!value.isInteger() || value.numerator().bitLength() > 1) {
            Limits.checkBits(Limits.MAX_BITS + 1L); // Each of at least that many factors adds a bit or more.
        }
        return exponent.signum() * (exponent.testBit(0) ? 1 : 2);
    }

    private static Int toInt(Numeric number) {
        return number instanceof Int value ? value : ((Integral) number).toInt();
    }

    private static Float64 toFloat(Numeric number) {
        return number instanceof Float64 value ? value : Float64.from((Real) number);
    }

    private static Decimal toDecimal(Numeric number) {
        return number instanceof Decimal value ? value : Decimal.from(toInt(number));
    }
}
