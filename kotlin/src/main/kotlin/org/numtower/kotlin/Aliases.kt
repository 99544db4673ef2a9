package org.numtower.kotlin

// Importing `org.numtower.*` would hide Kotlin's own Int. With these names, importing this package is enough.

/** Numtower's integer of any size. */
public typealias BigInt = org.numtower.Int

public typealias Fraction = org.numtower.Fraction

public typealias Float64 = org.numtower.Float64

public typealias Complex128 = org.numtower.Complex128

public typealias Decimal = org.numtower.Decimal

public typealias ExactReal = org.numtower.real.ExactReal

public typealias Numeric = org.numtower.Numeric

public typealias Complex = org.numtower.Complex

public typealias Real = org.numtower.Real

public typealias Rational = org.numtower.Rational

public typealias Integral = org.numtower.Integral
