package org.numtower.formula.eval;

import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.WordRegister;

/** The variables of one comprehension or call, within one evaluation. The evaluator reads these fields at every node. */
final class Frame {
    private static final Object[] NO_LOCALS = {};

    final Evaluation evaluation;
    final WordRegister register;
    final Meter meter;

    /** The frame around this one, which for the outermost is itself. */
    final Frame outer;

    final Object[] locals;

    Frame(Evaluation evaluation, WordRegister.Intake intake, Meter meter) {
        this.evaluation = evaluation;
        this.register = new WordRegister(intake);
        this.meter = meter;
        this.outer = this;
        this.locals = NO_LOCALS;
    }

    Frame(Frame outer, int size) {
        this.evaluation = outer.evaluation;
        this.register = outer.register;
        this.meter = outer.meter;
        this.outer = outer;
        this.locals = new Object[size];
    }

    Environment environment() {
        return evaluation.environment();
    }

    /** Takes what a node gave. */
    boolean isTrue(Object value) {
        return value instanceof Boolean truth ? truth : environment().isTrue(WordRegister.boxed(value));
    }

    CalculatorException placed(RuntimeException exception, int column) {
        CalculatorException error = Errors.translate(exception);
        return evaluation.isFinished() ? error.unplaced() : error.at(column);
    }
}
