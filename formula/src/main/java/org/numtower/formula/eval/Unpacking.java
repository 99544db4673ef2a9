package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.List;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Targets;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sequence;
import org.numtower.kernel.work.Steps;

/** Binds a value to the target of an assignment or of a loop. */
final class Unpacking {
    private Unpacking() {}

    /** Binds a target that the parser has checked. */
    static void assign(Expression target, Object value, Scope scope, Evaluator evaluator) {
        if (target instanceof Expression.Name name) {
            scope.put(name.name(), value);
        } else if (target instanceof Expression.Starred starred) {
            assign(starred.value(), value, scope, evaluator);
        } else if (target instanceof Expression.Postfix postfix) {
            change(postfix, value, scope, evaluator);
        } else {
            Expression.Display display = (Expression.Display) target;
            List<Object> values = split(display, value, evaluator.environment().meter());
            for (int i = 0; i < values.size(); i++) {
                assign(display.items().get(i), values.get(i), scope, evaluator);
            }
        }
    }

    /** Sets an attribute or an item. */
    private static void change(Expression.Postfix target, Object value, Scope scope, Evaluator evaluator) {
        List<Trailer> path = target.trailers();
        Trailer last = path.get(path.size() - 1);
        Object owner =
                evaluator.evaluate(new Expression.Postfix(target.first(), path.subList(0, path.size() - 1)), scope);
        if (!(owner instanceof Instance instance)) {
            throw Targets.unchangeable();
        }
        try {
            evaluator.environment().meter().charge(Steps.CALL);
            if (last instanceof Trailer.Index index) {
                instance.setItem(evaluator.evaluate(index.index(), scope), value);
            } else {
                instance.setAttribute(((Trailer.Attribute) last).name(), value);
            }
        } catch (RuntimeException e) {
            throw evaluator.placed(e, last.column());
        }
    }

    /** Returns one value for each target. A starred target gets a list of what the others leave. */
    private static List<Object> split(Expression.Display targets, Object iterable, Meter meter) {
        int count = targets.items().size();
        int star = indexOfStar(targets.items());
        Items items = Items.of(iterable, meter);
        List<Object> values = star < 0 ? items.take(count + 1) : items.toList();
        int needed = star < 0 ? count : count - 1;
        if (values.size() < needed) {
            String message = "not enough values to unpack: expected " + needed + ", got " + values.size();
            throw ErrorKind.VALUE.error(message, targets.column());
        } else if (star < 0 && values.size() > needed) {
            throw ErrorKind.VALUE.error("too many values to unpack: expected " + needed, targets.column());
        } else if (star >= 0) {
            List<Object> middle = values.subList(star, star + values.size() - needed);
            Sequence rest = Sequence.list(new ArrayList<>(middle));
            middle.clear();
            values.add(star, rest);
        }
        return values;
    }

    private static int indexOfStar(List<Expression> targets) {
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i) instanceof Expression.Starred) {
                return i;
            }
        }
        return -1;
    }
}
