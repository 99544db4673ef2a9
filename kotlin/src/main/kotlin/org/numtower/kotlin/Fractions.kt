package org.numtower.kotlin

import org.numtower.Fraction

public operator fun Fraction.unaryMinus(): Fraction = negate()

public operator fun Fraction.plus(other: Fraction): Fraction = add(other)

public operator fun Fraction.plus(other: BigInt): Fraction = add(other)

public operator fun Fraction.plus(other: Long): Fraction = add(other)

public operator fun Fraction.plus(other: Int): Fraction = add(other.toLong())

public operator fun BigInt.plus(other: Fraction): Fraction = add(other)

public operator fun Long.plus(other: Fraction): Fraction = toBigInt().add(other)

public operator fun Int.plus(other: Fraction): Fraction = toBigInt().add(other)

public operator fun Fraction.minus(other: Fraction): Fraction = subtract(other)

public operator fun Fraction.minus(other: BigInt): Fraction = subtract(other)

public operator fun Fraction.minus(other: Long): Fraction = subtract(other)

public operator fun Fraction.minus(other: Int): Fraction = subtract(other.toLong())

public operator fun BigInt.minus(other: Fraction): Fraction = subtract(other)

public operator fun Long.minus(other: Fraction): Fraction = toBigInt().subtract(other)

public operator fun Int.minus(other: Fraction): Fraction = toBigInt().subtract(other)

public operator fun Fraction.times(other: Fraction): Fraction = multiply(other)

public operator fun Fraction.times(other: BigInt): Fraction = multiply(other)

public operator fun Fraction.times(other: Long): Fraction = multiply(other)

public operator fun Fraction.times(other: Int): Fraction = multiply(other.toLong())

public operator fun BigInt.times(other: Fraction): Fraction = multiply(other)

public operator fun Long.times(other: Fraction): Fraction = toBigInt().multiply(other)

public operator fun Int.times(other: Fraction): Fraction = toBigInt().multiply(other)

public operator fun Fraction.div(other: Fraction): Fraction = divide(other)

public operator fun Fraction.div(other: BigInt): Fraction = divide(other)

public operator fun Fraction.div(other: Long): Fraction = divide(other)

public operator fun Fraction.div(other: Int): Fraction = divide(other.toLong())

public operator fun BigInt.div(other: Fraction): Fraction = divide(other)

public operator fun Long.div(other: Fraction): Fraction = toBigInt().divide(other)

public operator fun Int.div(other: Fraction): Fraction = toBigInt().divide(other)
