package org.numtower.formula.eval;

import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Mode;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.WordRegister;

/** The state of one run of a line or a formula. */
abstract class Evaluation {
    private boolean isFinished;
    private boolean hasWarned;

    abstract Environment environment();

    /** Starts the evaluation of a line of the calculator. */
    static Frame start(Environment environment) {
        Evaluation evaluation = new Evaluation() {
            @Override
            Environment environment() {
                return environment;
            }
        };
        return new Frame(evaluation, intake(environment.mode(), environment.digits()), environment.meter());
    }

    static WordRegister.Intake intake(Mode mode, DigitLimit digits) {
        return digits.allowsEveryLong() ? mode.intake() : WordRegister.Intake.NOTHING;
    }

    /** A generator or a function may run on after its line. Its errors are then placed by the line that uses it. */
    final void finish() {
        isFinished = true;
    }

    final boolean isFinished() {
        return isFinished;
    }

    /** Gives the first warning that depends on the values, and drops the rest, which a loop would repeat. */
    final void warn(String message, int column) {
        if (!hasWarned) {
            hasWarned = true;
            environment().output().warn(message, isFinished ? 1 : column);
        }
    }
}
