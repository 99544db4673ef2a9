/**
 * Exact real numbers. {@link org.numtower.real.ExactReal} holds a recipe, and gives as many digits as it is asked for.
 */
@NullMarked
package org.numtower.real;

// The parts, from the bottom up:
//   Recipe, Operation, Evaluation  a graph of nodes, and a ball that holds its value
//   Polynomial, Algebra, Atom      the same value as a formula in roots, pi, exponentials and logarithms
//   Verdict                        what that formula proves, with the help of Independence and SeparationBound
//   Signs, Refinement              the two loops that raise the precision, within the limits of Effort
//   the rest                       operations that check their domain, and roundings, all in terms of those loops

import org.jspecify.annotations.NullMarked;
