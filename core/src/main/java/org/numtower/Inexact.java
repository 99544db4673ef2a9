package org.numtower;

/** Marks a type whose arithmetic rounds, as that of {@link Float64}, {@link Complex128} and {@link Decimal} does. */
public interface Inexact extends Numeric {}
