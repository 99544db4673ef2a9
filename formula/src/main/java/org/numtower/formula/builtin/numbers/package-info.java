/**
 * The functions and methods of integers and fractions.
 */
@NullMarked
package org.numtower.formula.builtin.numbers;

import org.jspecify.annotations.NullMarked;
