/**
 * Runs formulas that other people wrote, exactly and within a budget.
 *
 * <p>{@link org.numtower.formula.Formula} compiles and evaluates one, a {@link org.numtower.formula.Budget} bounds its
 * work, and a {@link org.numtower.formula.FormulaException} says what was wrong with it, and where. No argument may be
 * null.
 */
@NullMarked
package org.numtower.formula;

import org.jspecify.annotations.NullMarked;
