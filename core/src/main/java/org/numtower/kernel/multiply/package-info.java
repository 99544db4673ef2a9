/** Products of naturals, and sums of products that share their operands. */
@NullMarked
package org.numtower.kernel.multiply;

import org.jspecify.annotations.NullMarked;
