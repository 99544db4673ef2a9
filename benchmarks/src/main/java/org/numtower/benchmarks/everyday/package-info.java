/** The everyday calls of {@code Int} and {@code Decimal}, each beside the same call of the JDK. */
@NullMarked
package org.numtower.benchmarks.everyday;

import org.jspecify.annotations.NullMarked;
