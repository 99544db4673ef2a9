/** The calculator's entry point. {@code shell} reads lines, has the formula module run them, and shows the results. */
@NullMarked
package org.numtower.cli;

import org.jspecify.annotations.NullMarked;
