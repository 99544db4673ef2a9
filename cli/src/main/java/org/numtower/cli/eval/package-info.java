/**
 * The calculator's evaluator: a statement becomes a value. {@link org.numtower.cli.eval.Session} is the way in.
 *
 * <p>A value is held as an {@code Object}, so that the library's numbers need no wrapper; {@code Type.of} lists the
 * classes that it can have. No value changes once it is made, except that an iterator is used up.
 *
 * <p>Functions come in families, each an enum that is loaded when a name is first looked for in it. They are not
 * lambdas, because linking hundreds of those would take longer than the rest of a short run.
 */
@NullMarked
package org.numtower.cli.eval;

import org.jspecify.annotations.NullMarked;
