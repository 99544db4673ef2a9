/**
 * Runs statements and keeps their variables. {@link org.numtower.formula.eval.Interpreter} is the way in.
 *
 * <p>{@code Evaluator} walks the tree of one line, and {@code Generator} runs a comprehension within it. {@code Scope}
 * holds the variables, which {@code Unpacking} and {@code Imports} bind. {@code Guarded} turns each way of failing into
 * an error that a user can read.
 */
@NullMarked
package org.numtower.formula.eval;

import org.jspecify.annotations.NullMarked;
