package org.numtower.kotlin

import org.numtower.Rational
import org.numtower.matrix.Matrix

public operator fun Matrix.unaryMinus(): Matrix = negate()

public operator fun Matrix.plus(other: Matrix): Matrix = add(other)

public operator fun Matrix.minus(other: Matrix): Matrix = subtract(other)

/** The matrix product. */
public operator fun Matrix.times(other: Matrix): Matrix = multiply(other)

public operator fun Matrix.times(factor: Rational): Matrix = multiply(factor)

public operator fun Matrix.times(factor: Long): Matrix = multiply(factor)

public operator fun Matrix.times(factor: Int): Matrix = multiply(factor.toLong())

public operator fun Rational.times(matrix: Matrix): Matrix = matrix.multiply(this)

public operator fun Long.times(matrix: Matrix): Matrix = matrix.multiply(this)

public operator fun Int.times(matrix: Matrix): Matrix = matrix.multiply(toLong())

public operator fun Matrix.div(divisor: Rational): Matrix = multiply(divisor.toFraction().reciprocal())

public operator fun Matrix.div(divisor: Long): Matrix = this / divisor.toBigInt()

public operator fun Matrix.div(divisor: Int): Matrix = this / divisor.toBigInt()
