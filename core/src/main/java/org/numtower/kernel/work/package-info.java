/** How long work runs: it stops on an interrupt, and spreads over a pool, if the caller asks for that. */
@NullMarked
package org.numtower.kernel.work;

import org.jspecify.annotations.NullMarked;
