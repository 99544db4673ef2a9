/** The commands of {@code benchmarks/run}, and their reports. */
@NullMarked
package org.numtower.benchmarks;

import org.jspecify.annotations.NullMarked;
