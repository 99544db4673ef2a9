/**
 * Exact real numbers, for roots, logarithms and angles that must be rounded correctly or compared exactly.
 *
 * <pre>{@code
 * ExactReal angle = ExactReal.PI.divide(5);
 * angle.cos().format(".30f");                                     // 0.809016994374947424102293417183
 * angle.cos().equals(ExactReal.of(5).sqrt().add(1).divide(4));    // true
 * }</pre>
 *
 * <p>An {@link org.numtower.real.ExactReal} remembers how it was made, and computes as many digits as it is asked for.
 * Two of them are called equal only on a proof. A question that cannot be settled throws {@link
 * org.numtower.LimitException}.
 */
@NullMarked
package org.numtower.real;

// The parts, from the bottom up:
//   Recipe, Operation, Facts              a graph of operations, and what has been found out about each node
//   Evaluation, ChainEvaluation           a ball that holds a recipe's value
//   DeferredFractions                     fractions that stay recipes until their terms are needed
//   Polynomial, Algebra, Translation      the same value as a formula, whose variables are each an Atom
//   Identities, Sines, AngleSums,         the rules by which functions of formulas are rewritten
//     SpecialIdentities
//   ZeroProof, Recognition                proofs that a formula is zero, or is some simple value
//   Verdict                               what a formula proves, with Independence, Transcendence and SeparationBound
//   Signs, Refinement                     the two loops that raise the precision, within a PrecisionLimit
//   the rest                              operations that check their domain, and roundings, in terms of those loops

import org.jspecify.annotations.NullMarked;
