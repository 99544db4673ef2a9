/**
 * Real numbers known to lie within a radius of a midpoint, and the functions on them (Johansson, "Arb",
 * 2017). A result always holds the true value for every point of its operands. These policies hold throughout:
 *
 * <ul>
 *   <li>{@code bits} is the relative precision that is asked for. Exact operands give about that many good bits, beside
 *       zeros and poles too, but for the zeros of lgamma. No limit is checked here.
 *   <li>Nothing throws, unless the work is cancelled. Where no finite ball is known, the result is {@link
 *       org.numtower.ball.Ball#UNBOUNDED}, which every operation passes on: at a pole, outside a domain, and above
 *       2^(2^60). A result below 2^-(2^60) becomes a ball around zero.
 *   <li>A ball that reaches over the closed end of a domain, as a square root's may at zero, gives the image of the
 *       part that is inside. The caller decides what is a domain error.
 * </ul>
 *
 * <p>{@code Exponentials}, {@code Circular} and {@code Hyperbolic} deal with special cases, bring the midpoint into a
 * short range, and carry the radius through by a bound on the slope. {@code Rotation} takes off most of what is left,
 * by angles from an {@code AngleTable} or from {@code BinarySplitting}, and {@code RectangularSplitting} sums Taylor's
 * series for the rest. {@code Gamma} and {@code Erf} each say which series they take.
 */
@NullMarked
package org.numtower.ball;

import org.jspecify.annotations.NullMarked;
