/**
 * The functions and methods of lists and other iterables.
 */
@NullMarked
package org.numtower.formula.builtin.sequences;

import org.jspecify.annotations.NullMarked;
