/** The {@code statistics} module: the library's exact answers, in the types that Python would give them. */
@NullMarked
package org.numtower.formula.builtin.statistics;

import org.jspecify.annotations.NullMarked;
