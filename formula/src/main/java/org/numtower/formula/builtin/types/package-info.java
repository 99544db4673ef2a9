/**
 * What calling a type does, and the questions about types.
 */
@NullMarked
package org.numtower.formula.builtin.types;

import org.jspecify.annotations.NullMarked;
