/**
 * The functions of business mode, which have a spreadsheet's names and rules.
 *
 * <p>Unlike Python's, these entries are lambdas. They are few and short, and a rule is compiled once to run many times.
 */
@NullMarked
package org.numtower.formula.builtin.business;

import org.jspecify.annotations.NullMarked;
