package org.numtower.formula.builtin;

import org.numtower.formula.value.Type;

/** A method. Its signature leaves out the receiver, which is {@link Arguments#self}. */
interface Member extends Builtin {
    boolean belongsTo(Type type);
}
