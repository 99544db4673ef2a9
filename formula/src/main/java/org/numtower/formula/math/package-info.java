/**
 * The algorithms behind {@code sum} and Python's {@code math} module that neither the library nor Java has.
 *
 * <p>{@code Totals} and {@code DotProduct} combine terms of mixed types in CPython's order of rounding. {@code Gamma},
 * {@code ErrorFunction}, {@code Logarithms}, {@code FloatParts} and {@code RoundedOnce} are functions of floats.
 */
@NullMarked
package org.numtower.formula.math;

import org.jspecify.annotations.NullMarked;
