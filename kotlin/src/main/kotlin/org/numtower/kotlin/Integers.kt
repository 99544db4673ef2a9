package org.numtower.kotlin

import org.numtower.Fraction

public operator fun BigInt.unaryMinus(): BigInt = negate()

public operator fun BigInt.plus(other: BigInt): BigInt = add(other)

public operator fun BigInt.plus(other: Long): BigInt = this + other.toBigInt()

public operator fun BigInt.plus(other: Int): BigInt = this + other.toBigInt()

public operator fun Long.plus(other: BigInt): BigInt = toBigInt() + other

public operator fun Int.plus(other: BigInt): BigInt = toBigInt() + other

public operator fun BigInt.minus(other: BigInt): BigInt = subtract(other)

public operator fun BigInt.minus(other: Long): BigInt = this - other.toBigInt()

public operator fun BigInt.minus(other: Int): BigInt = this - other.toBigInt()

public operator fun Long.minus(other: BigInt): BigInt = toBigInt() - other

public operator fun Int.minus(other: BigInt): BigInt = toBigInt() - other

public operator fun BigInt.times(other: BigInt): BigInt = multiply(other)

public operator fun BigInt.times(other: Long): BigInt = this * other.toBigInt()

public operator fun BigInt.times(other: Int): BigInt = this * other.toBigInt()

public operator fun Long.times(other: BigInt): BigInt = toBigInt() * other

public operator fun Int.times(other: BigInt): BigInt = toBigInt() * other

/** Divides exactly, where `divide` gives a float and Kotlin's integers cut the quotient. */
public operator fun BigInt.div(other: BigInt): Fraction = Fraction.of(this, other)

public operator fun BigInt.div(other: Long): Fraction = this / other.toBigInt()

public operator fun BigInt.div(other: Int): Fraction = this / other.toBigInt()

public operator fun Long.div(other: BigInt): Fraction = toBigInt() / other

public operator fun Int.div(other: BigInt): Fraction = toBigInt() / other

/** Takes the sign of the dividend, as `%` does in Kotlin. Python's `%` is `floorMod`. */
public operator fun BigInt.rem(other: BigInt): BigInt = remainder(other)

public operator fun BigInt.rem(other: Long): BigInt = this % other.toBigInt()

public operator fun BigInt.rem(other: Int): BigInt = this % other.toBigInt()

public operator fun Long.rem(other: BigInt): BigInt = toBigInt() % other

public operator fun Int.rem(other: BigInt): BigInt = toBigInt() % other
