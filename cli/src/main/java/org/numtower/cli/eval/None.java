package org.numtower.cli.eval;

/** Python's {@code None}. */
enum None {
    VALUE
}
