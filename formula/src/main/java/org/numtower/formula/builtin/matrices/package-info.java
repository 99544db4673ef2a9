/** Exact linear algebra on lists of rows, which the library's {@code Matrix} does and charges for. */
@NullMarked
package org.numtower.formula.builtin.matrices;

import org.jspecify.annotations.NullMarked;
