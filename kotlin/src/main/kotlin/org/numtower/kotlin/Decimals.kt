package org.numtower.kotlin

import org.numtower.Decimal
import org.numtower.Numeric

public operator fun Decimal.unaryMinus(): Decimal = negate()

public operator fun Decimal.plus(other: Decimal): Decimal = add(other)

public operator fun Decimal.plus(other: Long): Decimal = add(other)

public operator fun Decimal.plus(other: Int): Decimal = add(other.toLong())

public operator fun Long.plus(other: Decimal): Decimal = Decimal.from(this).add(other)

public operator fun Int.plus(other: Decimal): Decimal = Decimal.from(toLong()).add(other)

public operator fun Decimal.minus(other: Decimal): Decimal = subtract(other)

public operator fun Decimal.minus(other: Long): Decimal = subtract(other)

public operator fun Decimal.minus(other: Int): Decimal = subtract(other.toLong())

public operator fun Long.minus(other: Decimal): Decimal = Decimal.from(this).subtract(other)

public operator fun Int.minus(other: Decimal): Decimal = Decimal.from(toLong()).subtract(other)

public operator fun Decimal.times(other: Decimal): Decimal = multiply(other)

public operator fun Decimal.times(other: Long): Decimal = multiply(other)

public operator fun Decimal.times(other: Int): Decimal = multiply(other.toLong())

public operator fun Long.times(other: Decimal): Decimal = Decimal.from(this).multiply(other)

public operator fun Int.times(other: Decimal): Decimal = Decimal.from(toLong()).multiply(other)

public operator fun Decimal.div(other: Decimal): Decimal = divide(other)

public operator fun Decimal.div(other: Long): Decimal = divide(other)

public operator fun Decimal.div(other: Int): Decimal = divide(other.toLong())

public operator fun Long.div(other: Decimal): Decimal = Decimal.from(this).divide(other)

public operator fun Int.div(other: Decimal): Decimal = Decimal.from(toLong()).divide(other)

public operator fun Decimal.compareTo(other: Long): Int = Numeric.compare(this, other.toBigInt())

public operator fun Decimal.compareTo(other: Int): Int = Numeric.compare(this, other.toBigInt())
