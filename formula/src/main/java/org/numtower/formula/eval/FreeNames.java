package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Trailer;

/** Finds the names that an expression uses and does not bind itself. */
final class FreeNames {
    /** The names that the parser lets nothing hide. */
    static final Set<String> LITERALS = Set.of("True", "False", "None");

    /** What is done with a name. */
    enum Role {
        CALLED,
        /** An operand of arithmetic or of an order, which no function can be. */
        OPERAND,
        OTHER
    }

    record Use(Expression.Name name, Role role) {}

    private final List<Use> uses = new ArrayList<>();
    private final List<String> bound = new ArrayList<>();

    private FreeNames() {}

    /** Returns the uses from left to right. */
    static List<Use> of(Expression expression) {
        FreeNames names = new FreeNames();
        names.visit(expression, Role.OTHER);
        names.uses.sort(Comparator.comparingInt(use -> use.name().column()));
        return names.uses;
    }

    /** Adds the names that the target of a loop binds. */
    static void addTargets(Expression target, Collection<String> names) {
        if (target instanceof Expression.Name name) {
            names.add(name.name());
        } else if (target instanceof Expression.Starred starred) {
            addTargets(starred.value(), names);
        } else if (target instanceof Expression.Display display) {
            for (Expression item : display.items()) {
                addTargets(item, names);
            }
        }
    }

    private void visit(Expression expression, Role role) {
        if (expression instanceof Expression.Name name) {
            if (!bound.contains(name.name())) {
                uses.add(new Use(name, role));
            }
        } else if (expression instanceof Expression.Unary unary) {
            visit(unary.operand(), Role.OPERAND);
        } else if (expression instanceof Expression.Chain chain) {
            visit(chain.first(), Role.OPERAND);
            chain.links().forEach(link -> visit(link.operand(), Role.OPERAND));
        } else if (expression instanceof Expression.Comparison comparison) {
            visitComparison(comparison);
        } else if (expression instanceof Expression.Postfix postfix) {
            visitPostfix(postfix);
        } else if (expression instanceof Expression.Comprehension comprehension) {
            visitComprehension(comprehension);
        } else {
            visitAll(partsOf(expression));
        }
    }

    private void visitAll(Collection<Expression> expressions) {
        expressions.forEach(expression -> visit(expression, Role.OTHER));
    }

    /** In {@code type(x) == int} a name is a type, but in {@code type == 'gold'} and {@code x < max} it is not. */
    private void visitComparison(Expression.Comparison comparison) {
        List<Expression> operands = new ArrayList<>(List.of(comparison.first()));
        comparison.links().forEach(link -> operands.add(link.operand()));
        Role role = operands.stream().anyMatch(FreeNames::isCallOfType) ? Role.OTHER : Role.OPERAND;
        operands.forEach(operand -> visit(operand, role));
    }

    private void visitPostfix(Expression.Postfix postfix) {
        visit(postfix.first(), postfix.trailers().get(0) instanceof Trailer.Call ? Role.CALLED : Role.OTHER);
        for (Trailer trailer : postfix.trailers()) {
            if (trailer instanceof Trailer.Call call) {
                visitAll(call.positional());
                visitAll(call.keywords().values());
            } else if (trailer instanceof Trailer.Index index) {
                visit(index.index(), Role.OPERAND);
            } else if (trailer instanceof Trailer.Slice slice) {
                visitAll(List.of(slice.start(), slice.stop(), slice.step()));
            }
        }
    }

    private void visitComprehension(Expression.Comprehension comprehension) {
        int outside = bound.size();
        for (Expression.Loop loop : comprehension.loops()) {
            visit(loop.source(), Role.OPERAND);
            addTargets(loop.target(), bound);
            visitAll(loop.conditions());
        }
        visit(comprehension.element(), Role.OTHER);
        bound.subList(outside, bound.size()).clear();
    }

    private static boolean isCallOfType(Expression expression) {
        return expression instanceof Expression.Postfix postfix
                && postfix.first() instanceof Expression.Name name
                && name.name().equals("type");
    }

    private static List<Expression> partsOf(Expression expression) {
        if (expression instanceof Expression.Logical logical) {
            return logical.operands();
        } else if (expression instanceof Expression.Conditional choice) {
            return List.of(choice.whenTrue(), choice.condition(), choice.whenFalse());
        } else if (expression instanceof Expression.Display display) {
            return display.items();
        } else if (expression instanceof Expression.Starred starred) {
            return List.of(starred.value());
        } else if (expression instanceof Expression.Interpolation interpolation) {
            return interpolation.parts();
        } else if (expression instanceof Expression.Field field) {
            return List.of(field.value(), field.spec());
        }
        return List.of();
    }
}
