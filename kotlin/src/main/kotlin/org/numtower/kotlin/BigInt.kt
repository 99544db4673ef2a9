package org.numtower.kotlin

/** Numtower's integer of any size. Its own name means Kotlin's `Int`, even under `import org.numtower.*`. */
public typealias BigInt = org.numtower.Int
