/**
 * The functions, methods and modules that a line can name.
 *
 * <p>They come in families: each {@code ...Function} and {@code ...Method} enum is one, loaded when a name is first
 * looked for in it. They are not lambdas, because linking hundreds of those would take longer than the rest of a short
 * run. {@code Builtins} finds a bare name, {@code PythonModule} a module's member and {@code Attributes} what follows a dot.
 * {@code Environment} makes a call, for which {@code Signature} binds the {@code Arguments}.
 *
 * <p>To add a function, give its family a constant with its signature and a case in {@code call}. The tests then ask
 * for a line in {@code help.tsv} and one in the manual.
 */
@NullMarked
package org.numtower.formula.builtin;

import org.jspecify.annotations.NullMarked;
