/** One adapter for each JVM library, which calls it as its own users would. */
@NullMarked
package org.numtower.benchmarks.libraries;

import org.jspecify.annotations.NullMarked;
