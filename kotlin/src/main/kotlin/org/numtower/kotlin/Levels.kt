package org.numtower.kotlin

import org.numtower.Numeric
import org.numtower.Rational
import org.numtower.Real

// Any other mix has the type of its level. As on the value types, `/` never makes a float of exact operands.

public operator fun Rational.unaryMinus(): Rational = negate()

public operator fun Rational.plus(other: Rational): Rational = add(other)

public operator fun Rational.minus(other: Rational): Rational = subtract(other)

public operator fun Rational.times(other: Rational): Rational = multiply(other)

public operator fun Rational.div(other: Rational): Rational = divideExactly(other)

public operator fun Real.unaryMinus(): Real = negate()

public operator fun Real.plus(other: Real): Real = add(other)

public operator fun Real.plus(other: Long): Real = add(other.toBigInt())

public operator fun Real.plus(other: Int): Real = add(other.toBigInt())

public operator fun Long.plus(other: Real): Real = toBigInt().add(other)

public operator fun Int.plus(other: Real): Real = toBigInt().add(other)

public operator fun Real.minus(other: Real): Real = subtract(other)

public operator fun Real.minus(other: Long): Real = subtract(other.toBigInt())

public operator fun Real.minus(other: Int): Real = subtract(other.toBigInt())

public operator fun Long.minus(other: Real): Real = toBigInt().subtract(other)

public operator fun Int.minus(other: Real): Real = toBigInt().subtract(other)

public operator fun Real.times(other: Real): Real = multiply(other)

public operator fun Real.times(other: Long): Real = multiply(other.toBigInt())

public operator fun Real.times(other: Int): Real = multiply(other.toBigInt())

public operator fun Long.times(other: Real): Real = toBigInt().multiply(other)

public operator fun Int.times(other: Real): Real = toBigInt().multiply(other)

public operator fun Real.div(other: Real): Real = divideExactly(other)

public operator fun Real.div(other: Long): Real = divideExactly(other.toBigInt())

public operator fun Real.div(other: Int): Real = divideExactly(other.toBigInt())

public operator fun Long.div(other: Real): Real = toBigInt().divideExactly(other)

public operator fun Int.div(other: Real): Real = toBigInt().divideExactly(other)

public operator fun Real.compareTo(other: Long): Int = compareTo(other.toBigInt())

public operator fun Real.compareTo(other: Int): Int = compareTo(other.toBigInt())

public operator fun Numeric.unaryMinus(): Numeric = negate()

public operator fun Numeric.plus(other: Numeric): Numeric = add(other)

public operator fun Numeric.minus(other: Numeric): Numeric = subtract(other)

public operator fun Numeric.times(other: Numeric): Numeric = multiply(other)

public operator fun Numeric.div(other: Numeric): Numeric = divideExactly(other)
