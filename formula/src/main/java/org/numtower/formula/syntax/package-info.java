/**
 * The calculator's syntax: one line of text becomes a {@link org.numtower.formula.syntax.Statement}.
 *
 * <p>{@link org.numtower.formula.syntax.Parser} is the way in. Operators that group to the left, and the calls, indices
 * and attributes after a value, are kept as flat lists. So only nesting makes a tree deep, and nesting is limited.
 * Columns count code points, from 1.
 */
@NullMarked
package org.numtower.formula.syntax;

import org.jspecify.annotations.NullMarked;
