package org.numtower.formula.eval;

import java.util.List;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.Comparisons;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.ExactArithmetic;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** The nodes of the operators. Each works in the register while its operands are short, and else asks the mode. */
final class Operators {
    private Operators() {}

    static Node unary(Prefix operator, Node operand, int column) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                Object value = operand.run(frame);
                try {
                    frame.meter.charge(Steps.ITEM);
                    if (operator == Prefix.NOT) {
                        return !frame.isTrue(value);
                    }
                    WordRegister register = frame.register;
                    boolean isDone = (operator == Prefix.MINUS && register.load(value) && register.negate())
                            || (operator == Prefix.PERCENT && register.load(value) && register.divideByHundred());
                    return isDone
                            ? register
                            : frame.environment().arithmetic().apply(operator, WordRegister.boxed(value));
                } catch (RuntimeException e) {
                    throw frame.placed(e, column);
                }
            }
        };
    }

    /** An operator with its right operand. */
    record Link<O>(O operator, Node operand, int column) {}

    static Node chain(Node first, List<Link<Infix>> links) {
        Infix[] operators = new Infix[links.size()];
        Node[] operands = new Node[links.size()];
        for (int i = 0; i < operands.length; i++) {
            operators[i] = links.get(i).operator();
            operands[i] = links.get(i).operand();
        }
        return new Node() {
            @Override
            Object run(Frame frame) {
                WordRegister register = frame.register;
                Object left = first.run(frame);
                for (int i = 0; i < operands.length; i++) {
                    boolean isShort = left == register || register.load(left);
                    long n = register.numerator();
                    long d = register.denominator();
                    Object right = operands[i].run(frame);
                    try {
                        boolean isDone = isShort
                                && (right == register || register.load(right))
                                && register.apply(operators[i], n, d);
                        frame.meter.charge(isDone ? Steps.WORD : 0);
                        left = isDone
                                ? register
                                : apply(
                                        operators[i],
                                        left == register ? WordRegister.valueOf(n, d) : left,
                                        right,
                                        frame.environment());
                    } catch (RuntimeException e) {
                        throw frame.placed(e, links.get(i).column());
                    }
                }
                return left;
            }
        };
    }

    private static Object apply(Infix operator, Object left, Object right, Environment environment) {
        Errors.stopIfInterrupted();
        return environment.mode().apply(operator, left, WordRegister.boxed(right), environment);
    }

    static Node comparison(Node first, List<Link<Relation>> links) {
        Link<?>[] array = links.toArray(new Link<?>[0]);
        return new Node() {
            @Override
            Object run(Frame frame) {
                WordRegister register = frame.register;
                Object left = first.run(frame);
                for (Link<?> link : array) {
                    Relation relation = (Relation) link.operator();
                    boolean isShort = relation.comparesValues() && (left == register || register.load(left));
                    long n = register.numerator();
                    long d = register.denominator();
                    Object right = link.operand().run(frame);
                    try {
                        boolean areShort = isShort && (right == register || register.load(right));
                        frame.meter.charge(areShort ? Steps.ITEM : 0);
                        boolean holds = areShort
                                ? Comparisons.holds(relation, register.compareFrom(n, d))
                                : holds(
                                        relation,
                                        left == register ? WordRegister.valueOf(n, d) : left,
                                        WordRegister.boxed(right),
                                        link.column(),
                                        frame);
                        if (!holds) {
                            return false;
                        }
                    } catch (RuntimeException e) {
                        throw frame.placed(e, link.column());
                    }
                    left = right;
                }
                return true;
            }
        };
    }

    private static boolean holds(Relation relation, Object left, Object right, int column, Frame frame) {
        boolean holds = frame.environment().comparisons().holds(relation, left, right);
        if (frame.environment().arithmetic().mayMislead(relation, left, right)) {
            frame.evaluation.warn(ExactArithmetic.FLOAT_BESIDE_EXACT, column);
        }
        return holds;
    }

    /** A node whose truth is asked, with the column for a value that has none. */
    record Condition(Node node, int column) {
        boolean holds(Object value, Frame frame) {
            try {
                return frame.isTrue(value);
            } catch (RuntimeException e) {
                throw frame.placed(e, column);
            }
        }
    }

    static Node logical(boolean isAnd, Condition[] operands) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                Object value = isAnd;
                for (Condition operand : operands) {
                    value = operand.node().run(frame);
                    if (operand.holds(value, frame) != isAnd) {
                        break;
                    }
                }
                return value;
            }
        };
    }

    static Node conditional(Condition[] conditions, Node[] values, Node otherwise) {
        return new Node() {
            @Override
            Object run(Frame frame) {
                for (int i = 0; i < conditions.length; i++) {
                    if (conditions[i].holds(conditions[i].node().run(frame), frame)) {
                        return values[i].run(frame);
                    }
                }
                return otherwise.run(frame);
            }
        };
    }
}
