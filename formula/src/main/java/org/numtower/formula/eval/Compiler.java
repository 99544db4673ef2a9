package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.LazyBuiltin;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Keywords;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.None;

/** Turns an expression's tree into nodes, with each local variable found in advance. */
final class Compiler {
    /** The variables that one frame will hold. */
    private record Block(List<String> names, @Nullable Block outer) {}

    private final Mode mode;
    private final Names names;
    private final Nesting nesting;
    private final @Nullable Explanation explanation;
    private @Nullable Block block;
    private int deepest;

    /** With an explanation, the nodes report their values to it. */
    Compiler(Mode mode, Names names, int maxFrames, @Nullable Explanation explanation) {
        this.mode = mode;
        this.names = names;
        this.nesting = new Nesting(maxFrames);
        this.explanation = explanation;
    }

    /** Returns the frames of the stack that the nodes so far may need, but for those that a generator counts itself. */
    int height() {
        return deepest;
    }

    /** Starts a frame with these variables. */
    List<String> open(List<String> variables) {
        block = new Block(new ArrayList<>(variables), block);
        return block.names();
    }

    private void close() {
        block = Objects.requireNonNull(block).outer();
    }

    Node compile(Expression expression) {
        int frames = framesOf(expression) + (explanation == null ? 0 : 1);
        enter(nesting, frames, expression);
        deepest = Math.max(deepest, nesting.frames());
        if (explanation != null) {
            explanation.open(expression);
        }
        Node node;
        if (expression instanceof Expression.Name name) {
            node = name(name, false);
        } else if (expression instanceof Expression.NumberLiteral literal) {
            node = Node.number(literal.value(), literal.column());
        } else if (expression instanceof Expression.StringLiteral literal) {
            node = Node.of(literal.value());
        } else if (expression instanceof Expression.Chain chain) {
            node = Operators.chain(compile(chain.first()), links(chain.links()));
        } else if (expression instanceof Expression.Comparison chain) {
            node = Operators.comparison(compile(chain.first()), links(chain.links()));
        } else if (expression instanceof Expression.Postfix postfix) {
            node = postfix(postfix);
        } else {
            node = other(expression);
        }
        nesting.leave(frames);
        return explanation == null ? node : explanation.close(node);
    }

    /** Returns the frames that a node takes, whether it is being examined, compiled or run. */
    static int framesOf(Expression expression) {
        return expression instanceof Expression.Postfix || expression instanceof Expression.Display ? Nesting.LEVEL : 2;
    }

    static void enter(Nesting nesting, int frames, Expression at) {
        try {
            nesting.enter(frames);
        } catch (CalculatorException e) {
            throw e.at(at.column());
        }
    }

    private Node other(Expression expression) {
        if (expression instanceof Expression.Unary unary) {
            return Operators.unary(unary.operator(), compile(unary.operand()), unary.column());
        } else if (expression instanceof Expression.Logical logical) {
            return Operators.logical(logical.isAnd(), conditions(logical.operands()));
        } else if (expression instanceof Expression.Conditional choice) {
            Operators.Condition[] conditions = conditions(choice.conditions());
            Node[] values = new Node[conditions.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = compile(choice.values().get(i));
            }
            return Operators.conditional(conditions, values, compile(choice.otherwise()));
        } else if (expression instanceof Expression.Display display) {
            return Displays.sequence(display.isList(), items(display.items()), display.column());
        } else if (expression instanceof Expression.Interpolation text) {
            return Displays.interpolation(items(text.parts()), text.column());
        } else if (expression instanceof Expression.Field field) {
            return Displays.field(compile(field.value()), field.conversion(), compile(field.spec()), field.column());
        }
        return comprehension((Expression.Comprehension) expression); // The parser lets a star stand only among items.
    }

    Node name(Expression.Name name, boolean isCalled) {
        int levels = 0;
        for (Block owner = isCalled && mode.separatesFunctions() ? null : block;
                owner != null;
                owner = owner.outer(), levels++) {
            if (owner.names().contains(name.name())) {
                return new Node.Local(levels, owner.names().lastIndexOf(name.name()));
            }
        }
        return Keywords.isConstant(name.name())
                ? Node.of(name.name().equals("None") ? None.VALUE : name.name().equals("True"))
                : names.find(name, isCalled);
    }

    /** Inside a comprehension, a name becomes one of its variables. */
    Target target(Expression target) {
        if (target instanceof Expression.Name name) {
            if (block == null) {
                return names.target(name);
            } else if (!block.names().contains(name.name())) {
                block.names().add(name.name());
            }
            return Target.local(block.names().indexOf(name.name()));
        } else if (target instanceof Expression.Postfix path) {
            return Target.part(postfix(path));
        }
        enter(nesting, 1, target);
        deepest = Math.max(deepest, nesting.frames());
        List<Target> targets = new ArrayList<>();
        int star = -1;
        for (Expression item : ((Expression.Display) target).items()) {
            star = item instanceof Expression.Starred ? targets.size() : star;
            targets.add(target(item instanceof Expression.Starred starred ? starred.value() : item));
        }
        nesting.leave(1);
        return Target.unpacking(targets, star, target.column());
    }

    private <O> List<Operators.Link<O>> links(List<Expression.Link<O>> links) {
        List<Operators.Link<O>> compiled = new ArrayList<>();
        for (Expression.Link<O> link : links) {
            compiled.add(new Operators.Link<>(link.operator(), compile(link.operand()), link.column()));
        }
        return compiled;
    }

    private Operators.Condition[] conditions(List<Expression> expressions) {
        Operators.Condition[] conditions = new Operators.Condition[expressions.size()];
        for (int i = 0; i < conditions.length; i++) {
            conditions[i] = new Operators.Condition(
                    compile(expressions.get(i)), expressions.get(i).column());
        }
        return conditions;
    }

    private Displays.Item[] items(List<Expression> expressions) {
        Displays.Item[] items = new Displays.Item[expressions.size()];
        for (int i = 0; i < items.length; i++) {
            Expression item = expressions.get(i);
            items[i] = item instanceof Expression.Starred starred
                    ? new Displays.Item(compile(starred.value()), true)
                    : new Displays.Item(compile(item), false);
        }
        return items;
    }

    private Postfix postfix(Expression.Postfix postfix) {
        Node first = postfix.first() instanceof Expression.Name name
                ? name(name, postfix.callee() != null)
                : compile(postfix.first());
        Postfix.Step[] steps = new Postfix.Step[postfix.trailers().size()];
        for (int i = 0; i < steps.length; i++) {
            Trailer trailer = postfix.trailers().get(i);
            if (trailer instanceof Trailer.Call call) {
                steps[i] = call(call, i == 0 && postfix.callee() != null ? first : null);
            } else if (trailer instanceof Trailer.Index index) {
                steps[i] = Postfix.index(compile(index.index()), index.column());
            } else if (trailer instanceof Trailer.Slice slice) {
                steps[i] = Postfix.slice(items(List.of(slice.start(), slice.stop(), slice.step())), slice.column());
            } else {
                steps[i] = new Postfix.Attribute((Trailer.Attribute) trailer);
            }
        }
        Object known = first.constant();
        if (steps.length == 1 && known != null && steps[0] instanceof Call call) {
            return new Postfix.KnownCall(known, call);
        }
        return steps.length == 1 && first instanceof Node.Local owner && steps[0] instanceof Postfix.Attribute field
                ? new Postfix.FieldOfLocal(owner, field)
                : new Postfix(first, steps);
    }

    /** Takes the node of the function's name, if it is called by one. */
    private Call call(Trailer.Call call, @Nullable Node callee) {
        List<Expression> arguments = call.positional();
        Object function = callee == null ? null : callee.constant();
        if (mode.separatesFunctions() && function instanceof Invocable known) {
            try {
                known.checkCall(arguments);
            } catch (CalculatorException e) {
                throw e.at(call.column());
            }
        }
        boolean bindsNames = function instanceof LazyBuiltin lazy && lazy.bindsNames();
        List<String> bound = bindsNames ? open(List.of()) : List.of();
        Displays.Item[] items = new Displays.Item[arguments.size()];
        int[] columns = new int[items.length];
        // Only a formula has an allow-list, and there a name is either known now or the variable of a loop.
        boolean isPlain = call.keywords().isEmpty() && (function != null || callee instanceof Variables.Lookup);
        for (int i = 0; i < items.length; i++) {
            Expression argument = arguments.get(i);
            boolean isNewName = bindsNames && i % 2 == 0 && i < items.length - 1;
            isPlain &= !(argument instanceof Expression.Starred);
            columns[i] = argument.column();
            items[i] = new Displays.Item(
                    isNewName
                            ? Node.of(None.VALUE)
                            : compile(argument instanceof Expression.Starred starred ? starred.value() : argument),
                    argument instanceof Expression.Starred);
            if (bindsNames && i % 2 == 1) {
                bound.add(FreeNames.newName(arguments, i - 1));
            }
        }
        if (bindsNames) {
            close();
        }
        Map<String, Node> keywords = new LinkedHashMap<>();
        for (Map.Entry<String, Expression> keyword : call.keywords().entrySet()) {
            keywords.put(keyword.getKey(), compile(keyword.getValue()));
        }
        return new Call(items, keywords, columns, isPlain, call.column());
    }

    private Node comprehension(Expression.Comprehension syntax) {
        Node source = compile(syntax.loops().get(0).source());
        LoopGrid grid = new LoopGrid(syntax.loops(), this);
        int outerDeepest = deepest;
        deepest = nesting.frames();
        List<String> variables = open(List.of());
        Comprehension.Loop[] loops = new Comprehension.Loop[syntax.loops().size()];
        for (int i = 0; i < loops.length; i++) {
            Expression.Loop loop = syntax.loops().get(i);
            source = i == 0 ? source : compile(loop.source());
            loops[i] = new Comprehension.Loop(
                    target(loop.target()),
                    source,
                    List.of(conditions(loop.conditions())),
                    loop.source().column());
        }
        Node element = compile(syntax.element());
        close();
        int height = deepest - nesting.frames();
        deepest = outerDeepest;
        return new Comprehension(syntax, loops, element, variables.size(), height, grid);
    }
}
