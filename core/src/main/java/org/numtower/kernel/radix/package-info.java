/** Between naturals and their digits. */
@NullMarked
package org.numtower.kernel.radix;

import org.jspecify.annotations.NullMarked;
