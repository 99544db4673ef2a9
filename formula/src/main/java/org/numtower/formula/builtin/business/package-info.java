/**
 * The functions of business mode, which have a spreadsheet's names and rules.
 */
@NullMarked
package org.numtower.formula.builtin.business;

import org.jspecify.annotations.NullMarked;
