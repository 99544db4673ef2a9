/** The route from the packages above the tower to what the tower does not export. */
@NullMarked
package org.numtower.internal;

import org.jspecify.annotations.NullMarked;
