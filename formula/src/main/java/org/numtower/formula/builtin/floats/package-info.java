/**
 * The functions of {@code math} and {@code cmath} whose results are floats, or exact reals in digits mode.
 */
@NullMarked
package org.numtower.formula.builtin.floats;

import org.jspecify.annotations.NullMarked;
