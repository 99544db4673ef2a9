/** Quotients and remainders of naturals. */
@NullMarked
package org.numtower.kernel.divide;

import org.jspecify.annotations.NullMarked;
