/**
 * The files that give the calculator its variables: a CSV table, or a JSON object. Nothing here guesses in silence. A
 * doubt that could change a result is an error that names its place, and what was skipped is told in a note.
 */
@NullMarked
package org.numtower.cli.data;

import org.jspecify.annotations.NullMarked;
