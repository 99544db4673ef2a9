/**
 * The kernel's inner loops on the Vector API, and the one place that decides whether they are used: {@link
 * org.numtower.kernel.vector.VectorKernel}.
 *
 * <p>Only the classes named {@code Simd} touch the incubator module, and they are loaded only once it is known to be
 * there. Their loops are a thousand times slower until C2 has compiled them, and ten times slower if it keeps a vector
 * on the heap. So each follows these rules:
 *
 * <ul>
 *   <li>It passes no vector to another of our methods, and is itself too long to inline: over 325 bytes. Deep in a
 *       caller, C2 would stop inlining the API's own methods.
 *   <li>A vector that a loop carries from one turn to the next is only ever an argument, never a receiver. C2 forgets
 *       its class, and would need a profile of the API's own methods to find it again.
 *   <li>It returns at once when there is nothing to do, which lets {@code JitWarmUp} make it hot at little cost.
 *   <li>The warm-up takes each of its branches. A new one would throw the compiled code away.
 * </ul>
 */
@NullMarked
package org.numtower.kernel.vector;

import org.jspecify.annotations.NullMarked;
