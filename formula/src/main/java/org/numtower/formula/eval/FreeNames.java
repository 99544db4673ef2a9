package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.LazyBuiltin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Keywords;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Trailer;

/** Finds the names that a formula uses and does not bind itself, and the paths that it reads from them. */
final class FreeNames {
    /** A longer path is cut off here, since loops over loops can double its length at each level. */
    private static final int MAX_PATH_STEPS = 32;

    /** What is done with a name. */
    enum Role {
        CALLED,
        /** An operand of arithmetic or of an order, or a container, which no function can be. */
        OPERAND,
        OTHER
    }

    /** Takes the attribute that is asked of the name, if one is. */
    record Use(Expression.Name name, Role role, @Nullable String attribute) {}

    /** A variable of a loop or of {@code LET}, with the path that it stands for, if that is known. */
    private record Local(String name, @Nullable DataPath path) {}

    private final FormulaRules rules;
    private final Nesting nesting = new Nesting(Nesting.FORMULA);
    private final List<Use> uses = new ArrayList<>();
    private final List<DataPath> paths = new ArrayList<>();
    private final List<Expression.Comparison> comparisons = new ArrayList<>();
    private final List<Local> locals = new ArrayList<>();

    FreeNames(Expression expression, FormulaRules rules) {
        this.rules = rules;
        visit(expression, Role.OTHER);
        uses.sort(Comparator.comparingInt(use -> use.name().column()));
        paths.sort(Comparator.comparingInt(DataPath::column));
    }

    /** Returns the uses from left to right. */
    List<Use> uses() {
        return uses;
    }

    /** Returns each path that is read, also on the way to another. */
    List<DataPath> paths() {
        return paths;
    }

    List<Expression.Comparison> comparisons() {
        return comparisons;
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

    /** Returns the name that an argument of {@code LET} must be. */
    static String newName(List<Expression> arguments, int index) {
        if (arguments.size() % 2 == 1
                && arguments.get(index) instanceof Expression.Name name
                && !Keywords.isConstant(name.name())) {
            return name.name();
        }
        throw ErrorKind.SYNTAX.error(
                "LET takes each new name with its value, and then a result, as in LET(net, price * qty, net * 1.19)",
                arguments.get(index).column());
    }

    /** Returns the path that an expression stands for, if it is one. */
    private @Nullable DataPath visit(Expression expression, Role role) {
        Compiler.enter(nesting, Compiler.framesOf(expression), expression);
        DataPath path = null;
        if (expression instanceof Expression.Name name) {
            path = visitName(name, role, null);
        } else if (expression instanceof Expression.Postfix postfix) {
            path = visitPostfix(postfix);
        } else if (expression instanceof Expression.Comprehension comprehension) {
            path = visitComprehension(comprehension);
        } else {
            List<Expression> parts = partsOf(expression);
            // In type(x) == int a name is a type, but in type == 'gold' and x < max it is not.
            boolean areOperands = expression instanceof Expression.Unary
                    || expression instanceof Expression.Chain
                    || (expression instanceof Expression.Comparison comparison
                            && comparisons.add(comparison)
                            && !hasCallOfType(parts));
            for (Expression part : parts) {
                visit(part, areOperands ? Role.OPERAND : Role.OTHER);
            }
        }
        nesting.leave(Compiler.framesOf(expression));
        return path;
    }

    private @Nullable DataPath visitName(Expression.Name name, Role role, @Nullable String attribute) {
        for (int i = locals.size() - 1;
                i >= 0 && !(role == Role.CALLED && rules.mode().separatesFunctions());
                i--) {
            if (locals.get(i).name().equals(name.name())) {
                return locals.get(i).path();
            }
        }
        if (Keywords.isConstant(name.name()) && role != Role.CALLED) {
            return null;
        }
        uses.add(new Use(name, role, attribute));
        return role == Role.CALLED ? null : read(new DataPath(null, name.spelling(), name.column()));
    }

    private @Nullable DataPath visitPostfix(Expression.Postfix postfix) {
        List<Trailer> trailers = postfix.trailers();
        String member = trailers.get(0) instanceof Trailer.Attribute attribute ? attribute.name() : null;
        Role role = trailers.get(0) instanceof Trailer.Call ? Role.CALLED : member == null ? Role.OPERAND : Role.OTHER;
        DataPath path = postfix.first() instanceof Expression.Name name
                ? visitName(name, role, member)
                : visit(postfix.first(), Role.OTHER);
        for (int i = 0; i < trailers.size(); i++) {
            Trailer trailer = trailers.get(i);
            if (trailer instanceof Trailer.Call call) {
                Object function =
                        i == 0 && postfix.first() instanceof Expression.Name name ? rules.functionOrNull(name) : null;
                path = visitCall(call, function instanceof LazyBuiltin lazy ? lazy : null);
            } else if (trailer instanceof Trailer.Attribute attribute) {
                boolean isMethod = i + 1 < trailers.size() && trailers.get(i + 1) instanceof Trailer.Call;
                path = isMethod ? null : step(path, attribute.spelling(), attribute.column());
            } else if (trailer instanceof Trailer.Index index) {
                visit(index.index(), Role.OPERAND);
                path = step(
                        path,
                        index.index() instanceof Expression.StringLiteral key
                                        && key.value().matches("[^.\\[]+")
                                ? key.value()
                                : null,
                        index.column());
            } else if (trailer instanceof Trailer.Slice slice) {
                for (Expression bound : List.of(slice.start(), slice.stop(), slice.step())) {
                    visit(bound, Role.OTHER);
                }
            }
        }
        return path;
    }

    private @Nullable DataPath visitCall(Trailer.Call call, @Nullable LazyBuiltin function) {
        DataPath result = null;
        int outside = locals.size();
        List<Expression> arguments = call.positional();
        for (int i = 0; i < arguments.size(); i++) {
            if (function != null && function.bindsNames() && i < arguments.size() - 1) {
                locals.add(new Local(newName(arguments, i), visit(arguments.get(++i), Role.OTHER)));
            } else {
                DataPath path = visit(arguments.get(i), Role.OTHER);
                result = function != null && (function.bindsNames() || (i == 0 && function.prefersFirst()))
                        ? path
                        : result;
            }
        }
        locals.subList(outside, locals.size()).clear();
        for (Expression keyword : call.keywords().values()) {
            visit(keyword, Role.OTHER);
        }
        return result;
    }

    /** A comprehension that only picks some items of a list stands for that list. */
    private @Nullable DataPath visitComprehension(Expression.Comprehension comprehension) {
        int outside = locals.size();
        for (Expression.Loop loop : comprehension.loops()) {
            DataPath item = step(
                    visit(loop.source(), Role.OPERAND),
                    null,
                    loop.source().span().end() - 1);
            visitTarget(loop.target(), loop.target() instanceof Expression.Name ? item : null);
            for (Expression condition : loop.conditions()) {
                visit(condition, Role.OTHER);
            }
        }
        DataPath element = visit(comprehension.element(), Role.OTHER);
        locals.subList(outside, locals.size()).clear();
        return element != null && element.name() == null ? element.parent() : null;
    }

    private void visitTarget(Expression target, @Nullable DataPath path) {
        if (target instanceof Expression.Name name) {
            locals.add(new Local(name.name(), path));
        } else if (target instanceof Expression.Postfix) {
            visit(target, Role.OTHER);
        } else {
            Compiler.enter(nesting, 1, target);
            for (Expression part : partsOf(target)) {
                visitTarget(part, null);
            }
            nesting.leave(1);
        }
    }

    private @Nullable DataPath step(@Nullable DataPath from, @Nullable String field, int column) {
        return from == null || from.steps().size() == MAX_PATH_STEPS ? null : read(new DataPath(from, field, column));
    }

    private DataPath read(DataPath path) {
        paths.add(path);
        return path;
    }

    private static boolean hasCallOfType(List<Expression> operands) {
        for (Expression operand : operands) {
            if (operand instanceof Expression.Postfix postfix
                    && postfix.callee() != null
                    && postfix.first() instanceof Expression.Name name
                    && name.name().equals("type")) {
                return true;
            }
        }
        return false;
    }

    /** Returns the operands of an operator, or the items of a list or an f-string. */
    static List<Expression> partsOf(Expression expression) {
        List<Expression> parts = new ArrayList<>();
        if (expression instanceof Expression.Unary unary) {
            parts.add(unary.operand());
        } else if (expression instanceof Expression.Chain chain) {
            parts.add(chain.first());
            addOperands(chain.links(), parts);
        } else if (expression instanceof Expression.Comparison chain) {
            parts.add(chain.first());
            addOperands(chain.links(), parts);
        } else if (expression instanceof Expression.Logical logical) {
            parts.addAll(logical.operands());
        } else if (expression instanceof Expression.Conditional choice) {
            parts.addAll(choice.conditions());
            parts.addAll(choice.values());
            parts.add(choice.otherwise());
        } else if (expression instanceof Expression.Display display) {
            parts.addAll(display.items());
        } else if (expression instanceof Expression.Starred starred) {
            parts.add(starred.value());
        } else if (expression instanceof Expression.Interpolation text) {
            parts.addAll(text.parts());
        } else if (expression instanceof Expression.Field field) {
            parts.addAll(List.of(field.value(), field.spec()));
        }
        return parts;
    }

    private static void addOperands(List<? extends Expression.Link<?>> links, List<Expression> parts) {
        for (Expression.Link<?> link : links) {
            parts.add(link.operand());
        }
    }
}
