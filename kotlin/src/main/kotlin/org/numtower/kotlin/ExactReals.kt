package org.numtower.kotlin

import org.numtower.Rational
import org.numtower.real.ExactReal

public operator fun ExactReal.unaryMinus(): ExactReal = negate()

public operator fun ExactReal.plus(other: ExactReal): ExactReal = add(other)

public operator fun ExactReal.plus(other: Rational): ExactReal = add(other)

public operator fun ExactReal.plus(other: Long): ExactReal = add(other)

public operator fun ExactReal.plus(other: Int): ExactReal = add(other.toLong())

public operator fun Rational.plus(other: ExactReal): ExactReal = ExactReal.of(this).add(other)

public operator fun Long.plus(other: ExactReal): ExactReal = ExactReal.of(this).add(other)

public operator fun Int.plus(other: ExactReal): ExactReal = ExactReal.of(toLong()).add(other)

public operator fun ExactReal.minus(other: ExactReal): ExactReal = subtract(other)

public operator fun ExactReal.minus(other: Rational): ExactReal = subtract(other)

public operator fun ExactReal.minus(other: Long): ExactReal = subtract(other)

public operator fun ExactReal.minus(other: Int): ExactReal = subtract(other.toLong())

public operator fun Rational.minus(other: ExactReal): ExactReal = ExactReal.of(this).subtract(other)

public operator fun Long.minus(other: ExactReal): ExactReal = ExactReal.of(this).subtract(other)

public operator fun Int.minus(other: ExactReal): ExactReal = ExactReal.of(toLong()).subtract(other)

public operator fun ExactReal.times(other: ExactReal): ExactReal = multiply(other)

public operator fun ExactReal.times(other: Rational): ExactReal = multiply(other)

public operator fun ExactReal.times(other: Long): ExactReal = multiply(other)

public operator fun ExactReal.times(other: Int): ExactReal = multiply(other.toLong())

public operator fun Rational.times(other: ExactReal): ExactReal = ExactReal.of(this).multiply(other)

public operator fun Long.times(other: ExactReal): ExactReal = ExactReal.of(this).multiply(other)

public operator fun Int.times(other: ExactReal): ExactReal = ExactReal.of(toLong()).multiply(other)

public operator fun ExactReal.div(other: ExactReal): ExactReal = divide(other)

public operator fun ExactReal.div(other: Rational): ExactReal = divide(other)

public operator fun ExactReal.div(other: Long): ExactReal = divide(other)

public operator fun ExactReal.div(other: Int): ExactReal = divide(other.toLong())

public operator fun Rational.div(other: ExactReal): ExactReal = ExactReal.of(this).divide(other)

public operator fun Long.div(other: ExactReal): ExactReal = ExactReal.of(this).divide(other)

public operator fun Int.div(other: ExactReal): ExactReal = ExactReal.of(toLong()).divide(other)
