package org.numtower;

/** Marks a type whose arithmetic never rounds. Every {@link Rational} is exact. */
public interface Exact extends Numeric {}
