@file:OptIn(ExperimentalTypeInference::class)

package org.numtower.kotlin

import org.numtower.Decimal
import org.numtower.Fraction
import java.math.BigDecimal
import java.math.BigInteger
import kotlin.experimental.ExperimentalTypeInference
import kotlin.collections.sumOf as standardSumOf

@JvmName("sumOfFractions")
public fun Iterable<Fraction>.sum(): Fraction = Fraction.sum(this)

@JvmName("sumOfBigInts")
public fun Iterable<BigInt>.sum(): BigInt = Fraction.sum(this).numerator()

/** Each addition rounds to 28 digits, as [Decimal]'s `+` does. */
@JvmName("sumOfDecimals")
public fun Iterable<Decimal>.sum(): Decimal = fold(Decimal.ZERO, Decimal::add)

/** Adds with no rounding, however many digits the total has. */
public fun Iterable<Decimal>.sumExact(): Decimal = Decimal.sum(this)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfFraction")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> Fraction): Fraction = map(selector).sum()

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfBigInt")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> BigInt): BigInt = map(selector).sum()

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfDecimal")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> Decimal): Decimal = map(selector).sum()

// An imported sumOf hides the standard library's, whatever its lambda returns, so those are passed on here.
// Each must be declared just as it is there. The one for Int lacks the annotation, which makes it win for a literal.

@JvmName("sumOfInt")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> Int): Int = standardSumOf(selector)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfLong")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> Long): Long = standardSumOf(selector)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfUInt")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> UInt): UInt = standardSumOf(selector)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfULong")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> ULong): ULong = standardSumOf(selector)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfDouble")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> Double): Double = standardSumOf(selector)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfBigInteger")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> BigInteger): BigInteger = standardSumOf(selector)

@OverloadResolutionByLambdaReturnType
@JvmName("sumOfBigDecimal")
public inline fun <T> Iterable<T>.sumOf(selector: (T) -> BigDecimal): BigDecimal = standardSumOf(selector)
