/** Timing libraries against each other, each in a process of its own. */
@NullMarked
package org.numtower.benchmarks.runners;

import org.jspecify.annotations.NullMarked;
