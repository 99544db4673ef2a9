@file:Suppress("ktlint:standard:no-wildcard-imports")

package org.numtower.user

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.numtower.*
import org.numtower.kotlin.*
import java.io.DataInputStream
import java.math.BigDecimal

/** Code that has nothing to do with Numtower, under its imports. The declared types pin which overload is chosen. */
class OrdinaryKotlinTest {
    private val words = listOf("a", "bc", "def")

    @Test
    fun `a sum of literals is an Int`() {
        val count = words.sumOf { if (it.length > 1) 1 else 0 }
        val ones = words.sumOf { 1 }
        assertEquals(listOf<Any>(2, 3), listOf<Any>(count, ones))
    }

    @Test
    fun `the lambda's type picks the sum`() {
        val sums =
            listOf<Any>(
                words.sumOf(String::length),
                words.sumOf { if (it.length > 1) 1L else 0 },
                words.sumOf { 3_000_000_000 },
                words.sumOf { it.length / 2.0 },
                words.sumOf { it.length.toUInt() },
                words.sumOf { BigDecimal.ONE },
                words.sumOf { word -> word.toList().sumOf { if (it > 'a') 1 else 0 } },
            )
        assertEquals(listOf<Any>(6, 2L, 9_000_000_000, 3.0, 6u, BigDecimal(3), 5), sums)
    }

    @Test
    fun `arrays, sequences and plain sums are untouched`() {
        val sums = listOf<Any>(arrayOf(1, 2).sumOf { it }, words.asSequence().sumOf { 1 }, listOf(1L, 2L).sum())
        assertEquals(listOf<Any>(3, 3, 3L), sums)
    }

    @Test
    fun `the lambda is inlined, so it may return or suspend`() {
        fun firstLong(): Int = words.sumOf { if (it.length > 1) return -it.length else 1 }
        assertEquals(-2, firstLong())
        val yielded =
            sequence {
                words.sumOf {
                    yield(it)
                    it.length
                }
            }
        assertEquals(words, yielded.toList())
    }

    @Test
    fun `Int and its operators are Kotlin's`() {
        val quotient: Int = 7 / 2
        assertEquals(3, quotient)
    }

    @Test
    fun `the sums can be inlined into code for the compiler's default target`() {
        DataInputStream(javaClass.getResourceAsStream("/org/numtower/kotlin/SumsKt.class")!!).use {
            it.skipBytes(6)
            assertEquals(JAVA_8_CLASS_VERSION, it.readUnsignedShort())
        }
    }

    private companion object {
        const val JAVA_8_CLASS_VERSION = 52
    }
}
