/** How long work runs: it stops on an interrupt, if the caller asks for that. */
@NullMarked
package org.numtower.kernel.work;

import org.jspecify.annotations.NullMarked;
