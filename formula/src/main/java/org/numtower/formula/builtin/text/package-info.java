/**
 * Formatting, reading numbers, and the methods of strings.
 */
@NullMarked
package org.numtower.formula.builtin.text;

import org.jspecify.annotations.NullMarked;
