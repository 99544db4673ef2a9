/** Words, the limb format, and everything on naturals that takes at most linear time. */
@NullMarked
package org.numtower.kernel.limbs;

import org.jspecify.annotations.NullMarked;
