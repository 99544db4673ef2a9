/**
 * What a function is, and how it is called.
 *
 * <p>A {@code Builtin} is one entry with a function's signature, cost, help and forms. {@code Environment} makes a
 * call, for which {@code Signature} binds the {@code Arguments}. The environment's {@code Mode} says which functions
 * exist, and its {@code Printer} writes values.
 */
@NullMarked
package org.numtower.formula.call;

import org.jspecify.annotations.NullMarked;
