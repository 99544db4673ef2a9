/** How long work runs: if the caller asks, it stops on an interrupt, spreads over a pool, and is counted. */
@NullMarked
package org.numtower.kernel.work;

import org.jspecify.annotations.NullMarked;
