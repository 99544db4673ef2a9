/** Finds a divisor of a composite natural: a short one by Pollard's rho method, and a longer one on elliptic curves. */
@NullMarked
package org.numtower.kernel.factor;

import org.jspecify.annotations.NullMarked;
