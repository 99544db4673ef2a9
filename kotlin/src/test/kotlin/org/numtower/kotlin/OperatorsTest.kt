package org.numtower.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.numtower.Decimal
import org.numtower.Float64
import org.numtower.Fraction
import org.numtower.Numeric
import org.numtower.Rational
import org.numtower.Real
import org.numtower.real.ExactReal
import java.math.BigDecimal
import java.math.BigInteger
import java.math.RoundingMode

/** Each list is `-7` and `2` under `+`, `-`, `*` and `/`. Its declared type pins the operators' static types. */
class OperatorsTest {
    @Test
    fun `integers stay integers, and divide to a fraction`() {
        val (a, b) = listOf(BigInt.of(-7), BigInt.TWO)
        all<BigInt>("-5 -9 -14 -1", a + b, a - b, a * b, a % b)
        all<BigInt>("-5 -9 -14 -1", a + 2, a - 2, a * 2, a % 2)
        all<BigInt>("-5 -9 -14 -1", a + 2L, a - 2L, a * 2L, a % 2L)
        all<BigInt>("-5 -9 -14 -1", -7 + b, -7 - b, -7 * b, -7 % b)
        all<BigInt>("-5 -9 -14 -1", -7L + b, -7L - b, -7L * b, -7L % b)
        all<Fraction>("-7/2 -7/2 -7/2 -7/2 -7/2", a / b, a / 2, a / 2L, -7 / b, -7L / b)
        all<BigInt>("7", -a)
    }

    @Test
    fun `fractions mix with every integer`() {
        val (a, b) = listOf(Fraction.of(-7), Fraction.of(2))
        val (m, n) = listOf(BigInt.of(-7), BigInt.TWO)
        all<Fraction>(EXACT, a + b, a - b, a * b, a / b)
        all<Fraction>(EXACT, a + n, a - n, a * n, a / n)
        all<Fraction>(EXACT, a + 2, a - 2, a * 2, a / 2)
        all<Fraction>(EXACT, a + 2L, a - 2L, a * 2L, a / 2L)
        all<Fraction>(EXACT, m + b, m - b, m * b, m / b)
        all<Fraction>(EXACT, -7 + b, -7 - b, -7 * b, -7 / b)
        all<Fraction>(EXACT, -7L + b, -7L - b, -7L * b, -7L / b)
        all<Fraction>("7", -a)
    }

    @Test
    fun `exact reals mix with every rational`() {
        val (a, b) = listOf(ExactReal.of(-7), ExactReal.of(2))
        val (p, q) = listOf(Fraction.of(-7), Fraction.of(2))
        all<ExactReal>("$EXACT 7", a + b, a - b, a * b, a / b, -a)
        all<ExactReal>(EXACT, a + q, a - q, a * q, a / q)
        all<ExactReal>(EXACT, a + 2, a - 2, a * 2, a / 2)
        all<ExactReal>(EXACT, a + 2L, a - 2L, a * 2L, a / 2L)
        all<ExactReal>(EXACT, p + b, p - b, p * b, p / b)
        all<ExactReal>(EXACT, -7 + b, -7 - b, -7 * b, -7 / b)
        all<ExactReal>(EXACT, -7L + b, -7L - b, -7L * b, -7L / b)
    }

    @Test
    fun `decimals keep their places`() {
        val (a, b) = listOf("-7.0".toDecimal(), "2.0".toDecimal())
        all<Decimal>("-5.0 -9.0 -14.00 -3.5", a + b, a - b, a * b, a / b)
        all<Decimal>(INEXACT, a + 2, a - 2, a * 2, a / 2)
        all<Decimal>(INEXACT, a + 2L, a - 2L, a * 2L, a / 2L)
        all<Decimal>(INEXACT, -7 + b, -7 - b, -7 * b, -7 / b)
        all<Decimal>(INEXACT, -7L + b, -7L - b, -7L * b, -7L / b)
        all<Decimal>("7.0", -a)
        all<Boolean>("true false", a < 0, b > 2L)
    }

    @Test
    fun `the levels keep exact operands exact`() {
        val (p, q) = listOf<Rational>(BigInt.of(-7), BigInt.TWO)
        all<Rational>("$EXACT 7", p + q, p - q, p * q, p / q, -p)
        val (a, b) = listOf<Real>(p, q)
        all<Real>("$EXACT 7", a + b, a - b, a * b, a / b, -a)
        all<Real>(EXACT, a + 2, a - 2, a * 2, a / 2)
        all<Real>(EXACT, a + 2L, a - 2L, a * 2L, a / 2L)
        all<Real>(EXACT, -7 + b, -7 - b, -7 * b, -7 / b)
        all<Real>(EXACT, -7L + b, -7L - b, -7L * b, -7L / b)
        all<Boolean>("true false", a < 0, b > 2L)
        val (x, y) = listOf<Numeric>(p, q)
        all<Numeric>("$EXACT 7", x + y, x - y, x * y, x / y, -x)
        val float = Float64.of(2.0)
        all<Real>(INEXACT, p + float, p - float, p * float, p / float)
    }

    @Test
    fun `conversions are exact`() {
        val big = "18446744073709551617"
        all<BigInt>("$big $big", big.toBigInt(), BigInteger(big).toBigInt())
        all<Fraction>("1/10 3602879701896397/36028797018963968", BigDecimal("0.1").toFraction(), 0.1.toFraction())
        all<Numeric>("1.50 1.50", BigDecimal("1.50").toDecimal(), BigDecimal("1.50").toNumeric())
    }

    @Test
    fun `sums take these types and still take Kotlin's`() {
        val items = listOf(1, 2, 3)
        all<BigInt>("6 0", items.sumOf { it.toBigInt() }, emptyList<BigInt>().sum())
        all<Fraction>("3/2", items.sumOf { it.toBigInt() / 4 })
        all<Decimal>("6.30", items.sumOf { "$it.10".toDecimal() })
        all<Number>("6 6 6 6.0", items.sum(), items.sumOf { it }, items.sumOf { it * 1L }, items.sumOf { it * 1.0 })
        all<Number>("6 6", items.sumOf { it.toBigInteger() }, items.sumOf { it.toBigDecimal() })
        all<Any>("6 6", items.sumOf { it.toUInt() }, items.sumOf { it.toULong() })
    }

    @Test
    fun `money keeps every digit until it is rounded`() {
        val (price, long) = listOf("19.99".toDecimal(), "1e30".toDecimal())
        all<Decimal>("1000000000000000000000000000019.99", listOf(long, price).sumExact())
        all<Decimal>("1.000000000000000000000000000E+30", listOf(long, price).sum())
        all<Decimal>("6.66 3", price.divide(3.toDecimal(), 2, RoundingMode.HALF_UP), price.min(3L.toDecimal()))
        val (eighth, third) = listOf(Fraction.of(1, 8), Fraction.of(1, 3))
        all<Decimal>("0.125 0.34 2", eighth.toDecimal(), third.toDecimal(2, RoundingMode.UP), BigInt.TWO.toDecimal())
        all<Fraction>("1/8 1/3 1/8", eighth.min(third), eighth.max(third), minOf(eighth, third))
    }

    private fun <T> all(expected: String, vararg values: T) = assertEquals(expected, values.joinToString(" "))

    private companion object {
        const val EXACT = "-5 -9 -14 -7/2"
        const val INEXACT = "-5.0 -9.0 -14.0 -3.5"
    }
}
