/**
 * What Gson and Jackson need to write and read numbers with no setup. Only those libraries load these classes, through
 * annotations, so none of them is needed at run time. Nothing here knows a tower type.
 */
@NullMarked
package org.numtower.json;

import org.jspecify.annotations.NullMarked;
