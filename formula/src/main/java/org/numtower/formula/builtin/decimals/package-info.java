/**
 * Python's {@code decimal} module.
 */
@NullMarked
package org.numtower.formula.builtin.decimals;

import org.jspecify.annotations.NullMarked;
