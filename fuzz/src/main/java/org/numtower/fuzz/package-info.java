/**
 * Jazzer targets, one for each parser. An input is UTF-8 text, so a failing one can be read and pasted into a test. A
 * target catches only the exceptions that its parser documents; anything else that escapes is a finding.
 */
@NullMarked
package org.numtower.fuzz;

import org.jspecify.annotations.NullMarked;
