/** Exact products modulo 2^K + 1, by a floating-point Fourier transform. */
@NullMarked
package org.numtower.kernel.fft;

import org.jspecify.annotations.NullMarked;
