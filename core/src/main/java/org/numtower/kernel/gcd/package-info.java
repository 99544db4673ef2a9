/** Euclid's algorithm: greatest common divisors, modular inverses and continued fractions. */
@NullMarked
package org.numtower.kernel.gcd;

import org.jspecify.annotations.NullMarked;
