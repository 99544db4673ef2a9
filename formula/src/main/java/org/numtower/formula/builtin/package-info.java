/**
 * The modes, and the names that each has. The functions themselves are in a folder for each subject.
 *
 * <p>A function is declared in one place: an entry in the list of a {@code ...Functions} or {@code ...Methods} class.
 * The tests then ask for its row in the manual. {@code Family} loads a list when a name is first looked for in it.
 *
 * <p>{@code Builtins} finds a bare name, {@code PythonModule} a module's member and {@code Attributes} what follows a
 * dot.
 */
@NullMarked
package org.numtower.formula.builtin;

import org.jspecify.annotations.NullMarked;
