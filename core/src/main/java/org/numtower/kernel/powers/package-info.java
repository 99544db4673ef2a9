/** Powers and roots of naturals, plain and modular. */
@NullMarked
package org.numtower.kernel.powers;

import org.jspecify.annotations.NullMarked;
