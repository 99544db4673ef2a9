package org.numtower.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertThrows
import org.junit.jupiter.api.Test
import org.numtower.DivisionByZeroException
import org.numtower.Fraction
import org.numtower.matrix.Matrix

class MatricesTest {
    private val a = Matrix.parse("[[1, 2], [3, 4]]")
    private val b = Matrix.parse("[[0, 1], [1/2, 0]]")

    @Test
    fun `operators on two matrices keep their order`() {
        assertEquals("[[1, 3], [7/2, 4]]", (a + b).toString())
        assertEquals("[[1, 1], [5/2, 4]]", (a - b).toString())
        assertEquals("[[1, 1], [2, 3]]", (a * b).toString())
        assertEquals(Fraction.of(-3), (-a)[1, 0])
    }

    @Test
    fun `a number scales a matrix`() {
        val half = Fraction.of(1, 2)
        for (twice in listOf(a * 2, 2 * a, a * 2L, 2L * a, a * BigInt.TWO, BigInt.TWO * a, a / half)) {
            assertEquals(a + a, twice)
        }
        assertEquals(listOf(half * a, half * a), listOf(a / 2, a / 2L))
        assertThrows(DivisionByZeroException::class.java) { a / 0 }
    }
}
