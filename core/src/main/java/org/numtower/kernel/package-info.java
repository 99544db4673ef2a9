/**
 * Arithmetic on words and on natural numbers of any size. Nothing here knows a tower type.
 *
 * <p>A <em>natural</em> is a little-endian {@code long[]} of 60-bit limbs whose last limb is not zero, so zero is
 * the empty array. Naturals are never changed once made, and a routine may return one of its arguments. A
 * <em>range</em> is an array, an offset and a length; it may have leading zeros, and routines write into it.
 *
 * <p>The four spare bits of a limb do the work of the carry flag that Java lacks: several limbs and half products
 * can be added in a {@code long} before any carry is taken, and the signed {@link java.lang.Math#multiplyHigh} serves for
 * unsigned limbs.
 *
 * <p>Callers check arguments and size limits. Thresholds stand beside their algorithms, and {@code benchmarks/run
 * thresholds} measures them again.
 */
@NullMarked
package org.numtower.kernel;

import org.jspecify.annotations.NullMarked;
