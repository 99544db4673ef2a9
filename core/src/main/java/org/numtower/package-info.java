/**
 * Python's numeric tower: numbers that mix, compare, hash, round and print as they do in CPython 3.14.
 *
 * <pre>{@code
 * Fraction third = Fraction.of(1, 3);
 * third.add(Int.TWO);                       // 7/3
 * third.multiply(3).equals(Float64.of(1));  // true
 * third.format(".2%");                      // 33.33%
 * }</pre>
 *
 * <p>The value types are {@link Int} and {@link Fraction}, which never round, {@link Float64} and {@link Complex128},
 * which hold doubles, and {@link Decimal}, whose operators round to 28 digits. They implement a chain of interfaces, the
 * <em>levels</em> of the tower: an {@link Integral} is a {@link Rational}, which is a {@link Real}, which is a
 * {@link Complex}, which is a {@link Numeric}. Types of your own may implement them too. The rules below hold
 * throughout this package.
 *
 * <h2>Values</h2>
 *
 * <p>The value types are final, immutable and safe to share between threads. Compare them with {@code equals}, never by
 * identity. No argument or result is null unless it is marked so. Nothing reads the default locale, and every result is
 * the same on every JVM.
 *
 * <h2>Names</h2>
 *
 * <p>{@code of} takes parts, {@code from} converts and {@code parse} reads text. {@code divide} is Python's {@code /},
 * {@code toString} its {@code str} and {@code repr} its {@code repr}. An overload narrows the static type and never
 * changes the value; one that cannot hold the result throws. The methods of {@link java.lang.Number} narrow silently, as
 * Java's casts do, and those that end in {@code Exact} throw instead.
 *
 * <h2>Equality and order</h2>
 *
 * <p>Equal numbers are equal and hash alike, whatever their types, and comparison is exact. {@code equals} and
 * {@code compareTo} keep Java's contracts: NaN equals itself and sorts last, and {@code -0.0} equals zero.
 * {@link Numeric#isEqualTo} and {@link Numeric#isLessThan} are Python's {@code ==} and {@code <}. No value here equals
 * a {@code Long}, a {@code BigDecimal} or any other number of the JDK: convert it with {@link Numeric#from}.
 *
 * <h2>Errors</h2>
 *
 * <p>All are unchecked. {@link DivisionByZeroException}, {@link OverflowException}, {@link DomainException} and
 * {@link LimitException} extend {@link java.lang.ArithmeticException}. {@link NumberParseException} extends
 * {@link java.lang.NumberFormatException}, and {@link UnsupportedOperandException} extends
 * {@link java.lang.IllegalArgumentException}. Any operation whose result would hold an integer of more than
 * 2<sup>31</sup> - 1 bits throws {@code LimitException} before it starts.
 *
 * <h2>Stored forms</h2>
 *
 * <p>The value types are serializable, in a form that later releases will read. Gson and Jackson write each as a JSON
 * string and read it back with no setup.
 *
 * @serial exclude
 */
@NullMarked
package org.numtower;

import org.jspecify.annotations.NullMarked;
