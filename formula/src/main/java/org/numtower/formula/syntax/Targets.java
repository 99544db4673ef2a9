package org.numtower.formula.syntax;

import java.util.List;

/** Decides which expressions can be assigned to. */
final class Targets {
    private Targets() {}

    /** Returns the expression if it is a name, or a tuple or list of targets of which at most one has a star. */
    static Expression checked(Expression target, int column) {
        if (target instanceof Expression.Name name) {
            if (Keywords.isConstant(name.name())) {
                throw ErrorKind.SYNTAX.error("cannot assign to " + name.name(), name.column());
            }
        } else if (target instanceof Expression.Display display) {
            checkItems(display.items(), column);
        } else if (target instanceof Expression.Postfix) {
            throw ErrorKind.SYNTAX.error(
                    "only a name can be assigned to: values never change, and functions cannot be defined", column);
        } else {
            throw ErrorKind.SYNTAX.error("only a name can be assigned to; equality is written ==", column);
        }
        return target;
    }

    private static void checkItems(List<Expression> items, int column) {
        boolean hasStar = false;
        for (Expression item : items) {
            if (item instanceof Expression.Starred starred) {
                if (hasStar) {
                    throw ErrorKind.SYNTAX.error("only one target can have a star", starred.column());
                }
                hasStar = true;
                checked(starred.value(), column);
            } else {
                checked(item, column);
            }
        }
    }
}
