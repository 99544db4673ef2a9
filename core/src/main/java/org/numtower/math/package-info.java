/**
 * Python's {@code math} and {@code cmath} modules, as static methods on tower types: {@link org.numtower.math.RealMath}
 * and {@link org.numtower.math.ComplexMath}. The rules below are theirs. {@link org.numtower.math.IntegerMath} adds
 * number theory, whose results are exact.
 *
 * <p><b>Names</b> are Python's, letter for letter, and so are the special values and the branch cuts.
 *
 * <p><b>Errors.</b> Where IEEE 754 would make a NaN or reach a pole, a function throws
 * {@link org.numtower.DomainException}, Python's {@code ValueError}. Where finite arguments have a result too large for
 * a float, it throws {@link org.numtower.OverflowException}. A NaN argument is no error, and neither is underflow.
 *
 * <p><b>Exact arguments</b> are rounded to the nearest float first, as in Python, unless they are beyond the range of
 * normal floats. Those keep their value: the square root of {@code 3/10^500} is {@code 1.7320508075688774e-250}.
 *
 * <p><b>Results</b> have the same bits on every JVM and processor.
 */
@NullMarked
package org.numtower.math;

import org.jspecify.annotations.NullMarked;
