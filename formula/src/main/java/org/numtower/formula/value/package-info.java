/**
 * The values of the language, their operators, and the limits on their size.
 *
 * <p>A value is held as an {@code Object}, so that the library's numbers need no wrapper. It is a {@code Numeric}, a
 * {@code Boolean}, a {@code String} or a {@link org.numtower.formula.value.Typed}. No value changes once it is made, except
 * that an iterator ({@code Items}) is used up.
 *
 * <p>{@code Values} has the implicit conversions. {@code Arithmetic}, {@code Comparisons} and {@code Subscripts} have
 * the operators. {@code DigitLimit} and {@code ItemLimit} refuse what would be too large.
 */
@NullMarked
package org.numtower.formula.value;

import org.jspecify.annotations.NullMarked;
