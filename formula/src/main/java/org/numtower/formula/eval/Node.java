package org.numtower.formula.eval;

import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** An expression that is ready to run. Any number of threads may run it, each with its own frames. */
abstract class Node {
    /** Returns the value, or the frame's {@link WordRegister} with the value in it. An error gets the column of the innermost node. */
    abstract Object run(Frame frame);

    /** As {@link #run}, but gives {@code None} for a variable or a path of which some link is null or missing. */
    Object runIfPresent(Frame frame) {
        return run(frame);
    }

    /** Returns the value if it is known before the run. */
    @Nullable
    Object constant() {
        return null;
    }

    static Node of(Object value) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                frame.meter.charge(Steps.ITEM);
                return value;
            }

            @Override
            Object constant() {
                return value;
            }
        };
    }

    static Node number(Numeric value, int column) {
        WordRegister word = new WordRegister(WordRegister.Intake.EXACT_NUMBERS);
        boolean isShort = word.load(value);
        long n = word.numerator();
        long d = word.denominator();
        return new Node() {
            @Override
            Object run(Frame frame) {
                try {
                    frame.meter.charge(Steps.ITEM);
                    return isShort && frame.register.set(n, d)
                            ? frame.register
                            : frame.environment().arithmetic().settle(value);
                } catch (CalculatorException e) {
                    throw frame.placed(e, column);
                }
            }
        };
    }

    /** A variable of a loop or a function, in the frame that lies some levels out. */
    static final class Local extends Node {
        private final int levels;
        private final int index;

        Local(int levels, int index) {
            this.levels = levels;
            this.index = index;
        }

        @Override
        Object run(Frame frame) {
            frame.meter.charge(Steps.ITEM);
            Frame owner = frame;
            for (int i = 0; i < levels; i++) {
                owner = owner.outer;
            }
            return owner.locals[index];
        }
    }
}
