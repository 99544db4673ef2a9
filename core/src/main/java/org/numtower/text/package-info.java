/**
 * Scans and lays out digits. Nothing here knows a tower type: scanners turn text into strings of ASCII digits or into
 * doubles, and layouts turn those back into text. No class reads the default locale. The package is not exported.
 */
@NullMarked
package org.numtower.text;

import org.jspecify.annotations.NullMarked;
