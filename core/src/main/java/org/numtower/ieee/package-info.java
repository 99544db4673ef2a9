/**
 * Doubles at the level of their bits: correct rounding, shortest digits, and functions that give the same bits on every
 * JVM. Nothing here knows a tower type.
 */
@NullMarked
package org.numtower.ieee;

import org.jspecify.annotations.NullMarked;
