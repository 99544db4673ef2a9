/**
 * The calculator's outside: options, input, the forms of output and the prompt.
 *
 * <p>{@link org.numtower.cli.shell.Shell} picks a source of lines, {@code Calculator} runs each, and a {@code Report}
 * shows what came of it. JLine and picocli each take longer to start than all the rest, so a calculation loads neither.
 */
@NullMarked
package org.numtower.cli.shell;

import org.jspecify.annotations.NullMarked;
