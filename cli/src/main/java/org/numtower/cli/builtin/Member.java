package org.numtower.cli.builtin;

import org.numtower.cli.value.Type;

/** A method. Its signature leaves out the receiver, which is {@link Arguments#self}. */
interface Member extends Builtin {
    boolean belongsTo(Type type);
}
