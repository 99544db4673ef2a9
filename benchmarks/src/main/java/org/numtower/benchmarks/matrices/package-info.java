/** The matrix jobs and their operands. */
@NullMarked
package org.numtower.benchmarks.matrices;

import org.jspecify.annotations.NullMarked;
