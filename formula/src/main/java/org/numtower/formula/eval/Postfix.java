package org.numtower.formula.eval;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.syntax.Targets;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Subscripts;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** A value and the calls, indices and attributes that follow it. */
class Postfix extends Node {
    /** One call, index, slice or attribute. */
    abstract static class Step {
        final int column;

        Step(int column) {
            this.column = column;
        }

        /** Returns what {@link Node#run} does. */
        abstract Object follow(Object value, Frame frame);

        /** As {@link #follow}, but gives {@code None} where the value is null or lacks the part. */
        Object followIfPresent(Object value, Frame frame) {
            return follow(value, frame);
        }

        void assign(Instance owner, Object value, Frame frame) {
            throw Targets.unchangeable();
        }
    }

    private final Node first;
    private final Step[] steps;

    Postfix(Node first, Step[] steps) {
        this.first = first;
        this.steps = steps;
    }

    @Override
    Object run(Frame frame) {
        Object value = first.run(frame);
        for (Step step : steps) {
            try {
                value = step.follow(WordRegister.boxed(value), frame);
            } catch (RuntimeException e) {
                throw frame.placed(e, step.column);
            }
        }
        return value;
    }

    @Override
    Object runIfPresent(Frame frame) {
        Object value = steps[0] instanceof Call ? first.run(frame) : first.runIfPresent(frame);
        for (Step step : steps) {
            try {
                value = step.followIfPresent(WordRegister.boxed(value), frame);
            } catch (RuntimeException e) {
                throw frame.placed(e, step.column);
            }
        }
        return value;
    }

    /** Sets the attribute or the item that this ends in. */
    void assign(Object value, Frame frame) {
        Step last = steps[steps.length - 1];
        if (!(new Postfix(first, Arrays.copyOf(steps, steps.length - 1)).run(frame) instanceof Instance owner)) {
            throw Targets.unchangeable();
        }
        try {
            frame.meter.charge(Steps.CALL);
            last.assign(owner, value, frame);
        } catch (RuntimeException e) {
            throw frame.placed(e, last.column);
        }
    }

    /** The usual step in a loop over records, as in {@code item.price}. Its parts have known classes, which the JIT inlines. */
    static final class FieldOfLocal extends Postfix {
        private final Node.Local owner;
        private final Attribute field;

        FieldOfLocal(Node.Local owner, Attribute field) {
            super(owner, new Step[] {field});
            this.owner = owner;
            this.field = field;
        }

        @Override
        Object run(Frame frame) {
            try {
                return field.follow(owner.run(frame), frame);
            } catch (RuntimeException e) {
                throw frame.placed(e, field.column);
            }
        }
    }

    /** A call of a function that is known in advance. */
    static final class KnownCall extends Postfix {
        private final Object function;
        private final Call call;

        KnownCall(Object function, Call call) {
            super(Node.of(function), new Step[] {call});
            this.function = function;
            this.call = call;
        }

        @Override
        Object run(Frame frame) {
            try {
                frame.meter.charge(Steps.ITEM);
                return call.follow(function, frame);
            } catch (RuntimeException e) {
                throw frame.placed(e, call.column);
            }
        }
    }

    static final class Attribute extends Step {
        private final String name;
        private final String spelling;
        private final Fields.Reader reader;

        Attribute(Trailer.Attribute attribute) {
            super(attribute.column());
            this.name = attribute.name();
            this.spelling = attribute.spelling();
            this.reader = new Fields.Reader(spelling);
        }

        @Override
        Object follow(Object value, Frame frame) {
            if (!(value instanceof Fields fields)) {
                return frame.environment().attribute(value, name);
            }
            Object read = read(fields, frame);
            if (read == Fields.ABSENT) {
                throw fields.lacks(ErrorKind.ATTRIBUTE, spelling);
            }
            return frame.register.loadJava(read) ? frame.register : fields.convert(read, spelling);
        }

        @Override
        Object followIfPresent(Object value, Frame frame) {
            return value instanceof Fields fields
                    ? fields.convert(read(fields, frame), spelling)
                    : value instanceof None ? value : follow(value, frame);
        }

        private @Nullable Object read(Fields fields, Frame frame) {
            frame.meter.charge(Steps.ITEM);
            Object read = reader.read(fields);
            return read == Fields.ABSENT && !name.equals(spelling) ? fields.read(name) : read;
        }

        @Override
        void assign(Instance owner, Object value, Frame frame) {
            owner.setAttribute(name, value);
        }
    }

    static Step index(Node index, int column) {
        return new Step(column) {
            @Override
            Object follow(Object value, Frame frame) {
                return frame.environment().arithmetic().item(value, WordRegister.boxed(index.run(frame)));
            }

            @Override
            Object followIfPresent(Object value, Frame frame) {
                if (value instanceof None) {
                    return value;
                }
                Object key = WordRegister.boxed(index.run(frame));
                if (value instanceof Fields
                        && !frame.environment().comparisons().holds(Relation.IN, key, value)) {
                    return None.VALUE;
                }
                try {
                    return frame.environment().arithmetic().item(value, key);
                } catch (CalculatorException e) {
                    if (e.kind() == ErrorKind.INDEX) {
                        return None.VALUE;
                    }
                    throw e;
                }
            }

            @Override
            void assign(Instance owner, Object value, Frame frame) {
                owner.setItem(WordRegister.boxed(index.run(frame)), value);
            }
        };
    }

    /** Takes the start, the stop and the step. */
    static Step slice(Displays.Item[] parts, int column) {
        return new Step(column) {
            @Override
            Object follow(Object value, Frame frame) {
                List<Object> bounds = Displays.evaluate(parts, frame);
                return Subscripts.slice(value, bounds.get(0), bounds.get(1), bounds.get(2), frame.meter);
            }
        };
    }
}
