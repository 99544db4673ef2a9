package org.numtower.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.numtower.real.ExactReal
import java.io.File
import java.math.RoundingMode

/** Holds docs/kotlin.md to the product: its example is repeated here, with each claim as an assertion. */
class ManualTest {
    @Test
    fun `the example gives what it claims`() {
        val third = 1.toBigInt() / 3
        shows("7/12", third + "0.25".toFraction())
        shows("0", 1 - third * 3)
        shows("true", third > 0)
        shows("976371285", BigInt.TWO.pow(100) % 1_000_000_007)
        shows("1.6180339887", ((1 + ExactReal.of(5).sqrt()) / 2).format(".10f"))
        shows("59.97", "19.99".toDecimal() * 3)
        shows("0.35", listOf("0.10", "0.25").map { it.toDecimal() }.sumExact())
        shows("0.33", third.toDecimal(2, RoundingMode.HALF_UP))
        shows("0.8333333333333333", third + 0.5.toNumeric())
        shows("7381/2520", (1..10).sumOf { 1.toBigInt() / it })
        shows("3", listOf("a", "bc").sumOf { it.length })
    }

    @Test
    fun `the page has that example`() {
        val page = File("../docs/kotlin.md").readText().substringAfter("kotlin.*\n\n").substringBefore("\n```")
        val expected = page.lines().map { it.replace(Regex("(.*) // => (.*)"), "shows(\"$2\", $1)") }
        val source = File("src/test/kotlin/org/numtower/kotlin/ManualTest.kt").readText()
        val example = source.substringAfter("claims`() {\n").substringBefore("\n    }")
        assertEquals(expected, example.trimIndent().lines())
    }

    private fun shows(text: String, value: Any) = assertEquals(text, value.toString())
}
