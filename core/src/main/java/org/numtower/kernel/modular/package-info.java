/**
 * Linear algebra on integers, done modulo primes of about 24 bits.
 *
 * <p>Elimination on fractions spends its time on entries that grow at every step. Modulo a small prime nothing grows,
 * and a residue fits a double, so the inner loops are ones that the JIT compiles to vector instructions unasked. The
 * integers come back at the end: from many primes by the Chinese remainder theorem, or from many digits in base p by
 * Dixon's lifting.
 *
 * <p>A prime is <em>unlucky</em> for a matrix if it divides a minor that is not zero, and so hides a pivot. Every result
 * here rests on a bound or a check that holds for any prime, so an unlucky one costs only the time to try the next.
 *
 * <p>A matrix is an array of {@link org.numtower.kernel.modular.IntegerVector}s. Each routine charges for its own work.
 */
@NullMarked
package org.numtower.kernel.modular;

import org.jspecify.annotations.NullMarked;
