/** Timing one problem on one library, in this JVM or in a process of its own. */
@NullMarked
package org.numtower.benchmarks.runners;

import org.jspecify.annotations.NullMarked;
