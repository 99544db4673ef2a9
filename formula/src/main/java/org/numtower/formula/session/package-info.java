/**
 * All that the calculator sees of the language. {@link org.numtower.formula.session.Session} is the way in.
 */
@NullMarked
package org.numtower.formula.session;

import org.jspecify.annotations.NullMarked;
