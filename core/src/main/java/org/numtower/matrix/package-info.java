/**
 * Exact linear algebra: {@link org.numtower.matrix.Matrix}, an immutable matrix of fractions.
 *
 * <pre>{@code
 * Matrix a = Matrix.parse("[[2, 1], [1, 3]]");
 * a.solve(Matrix.ofColumn(1, 0));  // [[3/5], [-1/5]]
 * }</pre>
 *
 * <p><b>Answers</b> are exact. Nothing is rounded and there is no tolerance, so a matrix is singular only if it truly
 * is. Most of the work is done modulo small primes, and each answer is proved before it is returned.
 *
 * <p><b>Errors.</b> An operand that is ragged, empty, of the wrong shape or singular gets a
 * {@link org.numtower.DomainException} that says which. A matrix of more than 16,000,000 entries gets a
 * {@link org.numtower.LimitException} before any work is done.
 *
 * <p><b>Long work</b> stops within {@link org.numtower.Interruptible#call}, and uses a pool that is lent by
 * {@link org.numtower.Parallel#call}.
 */
@NullMarked
package org.numtower.matrix;

import org.jspecify.annotations.NullMarked;
