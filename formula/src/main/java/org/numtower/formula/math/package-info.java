/** Totals over terms of mixed types, in CPython's order of rounding: {@code sum}, {@code prod} and {@code sumprod}. */
@NullMarked
package org.numtower.formula.math;

import org.jspecify.annotations.NullMarked;
