/**
 * The calculator's outside: options, input, the forms of output and the prompt.
 *
 * <p>{@link org.numtower.cli.shell.Shell} picks a source of lines, {@code Calculator} runs each, and a {@code Report}
 * shows what came of it. JLine is loaded only for the prompt, and picocli only to explain the options.
 */
@NullMarked
package org.numtower.cli.shell;

import org.jspecify.annotations.NullMarked;
