/**
 * The General Decimal Arithmetic standard, on coefficient and exponent. Nothing here knows a tower type, and the
 * package is not exported.
 *
 * <p>Every operation deals with special values first, finds its result exactly or as digits and a {@link
 * org.numtower.decimal.LostFraction}, and hands that to its {@link org.numtower.decimal.Context}, which alone rounds,
 * clamps and signals. No operation takes longer for a larger exponent, nor for a precision that it does not fill.
 *
 * <p>The <em>adjusted exponent</em> of a number is that of its leading digit. Exponents stay within about 10^18 either
 * way, so that sums of a few of them fit a {@code long}.
 */
@NullMarked
package org.numtower.decimal;

import org.jspecify.annotations.NullMarked;
