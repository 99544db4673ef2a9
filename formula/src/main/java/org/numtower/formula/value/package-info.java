/**
 * The values of the language, their operators, and the limits on their size.
 *
 * <p>A value is held as an {@code Object}, so that the library's numbers need no wrapper. It is a {@code Numeric}, a
 * {@code Boolean}, a {@code String} or a {@link org.numtower.formula.value.Typed}. No value changes once it is made, except
 * that an iterator ({@code Items}) is used up and an {@code Instance} can be set.
 *
 * <p>{@code Values} has the implicit conversions. {@code Arithmetic}, {@code Comparisons} and {@code Subscripts} have
 * the operators. {@code DigitLimit} refuses a number that would be too long. {@code Meter} refuses too many items,
 * and spends a budget at the prices in the library's {@code Steps}, which {@code Cost} applies to values.
 */
@NullMarked
package org.numtower.formula.value;

import org.jspecify.annotations.NullMarked;
