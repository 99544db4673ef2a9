package org.numtower.kotlin

import org.numtower.Decimal
import org.numtower.Float64
import org.numtower.Fraction
import org.numtower.Numeric
import org.numtower.Rational
import java.math.BigDecimal
import java.math.BigInteger
import java.math.RoundingMode

public fun Int.toBigInt(): BigInt = BigInt.of(toLong())

public fun Long.toBigInt(): BigInt = BigInt.of(this)

public fun BigInteger.toBigInt(): BigInt = BigInt.of(this)

public fun String.toBigInt(): BigInt = BigInt.parse(this)

/** Converts exactly, so `0.1.toFraction()` is the double's binary value. `"0.1".toFraction()` is 1/10. */
public fun Number.toFraction(): Fraction = Fraction.from(this)

public fun String.toFraction(): Fraction = Fraction.parse(this)

public fun BigDecimal.toDecimal(): Decimal = Decimal.of(this)

public fun Int.toDecimal(): Decimal = Decimal.from(toLong())

public fun Long.toDecimal(): Decimal = Decimal.from(this)

/** Converts exactly, and throws if the digits never end, as those of 1/3 do. */
public fun Rational.toDecimal(): Decimal = Decimal.from(this)

/** Rounds once, to [scale] places after the point. */
public fun Rational.toDecimal(scale: Int, mode: RoundingMode): Decimal = Decimal.from(this, scale, mode)

public fun String.toDecimal(): Decimal = Decimal.parse(this)

/** Converts any number of the JDK exactly: a `Double` gives a [Float64]. */
public fun Number.toNumeric(): Numeric = Numeric.from(this)
