/**
 * The functions, methods and modules that a line can name.
 *
 * <p>A function is declared in one place: an entry in the list of a {@code ...Functions} or {@code ...Methods} class
 * has its signature, its cost, its help and its body. The tests then ask for its row in the manual. {@code Family}
 * loads a list when a name is first looked for in it. The entries are not lambdas, because linking those would take
 * longer than the rest of a short run.
 *
 * <p>{@code Builtins} finds a bare name, {@code PythonModule} a module's member and {@code Attributes} what follows a
 * dot. {@code Environment} makes a call, for which {@code Signature} binds the {@code Arguments}.
 */
@NullMarked
package org.numtower.formula.builtin;

import org.jspecify.annotations.NullMarked;
