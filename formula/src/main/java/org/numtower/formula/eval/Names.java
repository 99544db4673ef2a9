package org.numtower.formula.eval;

import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Targets;

/** The names that an expression does not bind itself: a formula's values, or a session's variables, and the built-ins. */
interface Names {
    Node find(Expression.Name name, boolean isCalled);

    /** Returns a name as the target of an assignment, which only a session has. */
    default Target target(Expression.Name name) {
        throw Targets.unchangeable();
    }
}
