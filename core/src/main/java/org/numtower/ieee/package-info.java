/** Doubles at the level of their bits: correct rounding, shortest digits, powers. Nothing here knows a tower type. */
@NullMarked
package org.numtower.ieee;

import org.jspecify.annotations.NullMarked;
