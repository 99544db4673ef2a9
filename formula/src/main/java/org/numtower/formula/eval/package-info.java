/**
 * Compiles expressions and runs them: {@code CompiledFormula} for a program, and {@code Interpreter} for the calculator.
 *
 * <p>{@code Compiler} turns a tree into {@code Node}s, which run in a {@code Frame}. Short numbers pass between nodes
 * in the frame's register, and anything else goes to the mode's arithmetic. {@code Names} finds what the expression does
 * not bind itself.
 */
@NullMarked
package org.numtower.formula.eval;

import org.jspecify.annotations.NullMarked;
