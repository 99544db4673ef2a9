/** The calculator: {@code syntax} turns text into a tree, {@code eval} a tree into a value, {@code shell} shows it. */
@NullMarked
package org.numtower.cli;

import org.jspecify.annotations.NullMarked;
