/** What is timed: the problems, their seeded operands and the loops over them. */
@NullMarked
package org.numtower.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
