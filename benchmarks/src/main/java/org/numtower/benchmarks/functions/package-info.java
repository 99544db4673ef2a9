/** The real functions by each library, and their comparison with MPFR. */
@NullMarked
package org.numtower.benchmarks.functions;

import org.jspecify.annotations.NullMarked;
