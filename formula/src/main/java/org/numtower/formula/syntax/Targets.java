package org.numtower.formula.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Decides which expressions can be assigned to. */
public final class Targets {
    private Targets() {}

    /** Returns the error for an attribute or an item of a value that cannot change. */
    public static CalculatorException unchangeable() {
        return ErrorKind.SYNTAX.error("only a name can be assigned to: values never change");
    }

    /** Returns the expression if it is a name, an attribute, an item, or a display of targets with at most one star. */
    static Expression checked(Expression target, int column) {
        if (target instanceof Expression.Name name) {
            if (Keywords.isConstant(name.name())) {
                throw ErrorKind.SYNTAX.error("cannot assign to " + name.name(), name.column());
            }
        } else if (target instanceof Expression.Display display) {
            checkItems(display.items(), column);
        } else if (target instanceof Expression.Postfix postfix) {
            Trailer last = postfix.trailers().get(postfix.trailers().size() - 1);
            if (!(last instanceof Trailer.Attribute || last instanceof Trailer.Index)) {
                throw last instanceof Trailer.Call
                        ? ErrorKind.SYNTAX.error(SyntaxMessages.CALL_AS_TARGET, column)
                        : unchangeable().at(column);
            }
        } else {
            throw ErrorKind.SYNTAX.error("only a name can be assigned to; equality is written ==", column);
        }
        return target;
    }

    /** Returns the names in the head of a definition, which was parsed as a call. */
    static List<String> parameters(Trailer.Call head) {
        Set<String> names = new LinkedHashSet<>();
        for (Expression parameter : head.positional()) {
            if (parameter instanceof Expression.Name name && !Keywords.isConstant(name.name())) {
                names.add(name.name());
            }
        }
        if (names.size() < head.positional().size() + head.keywords().size()) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.PARAMETERS, head.column());
        }
        return List.copyOf(names);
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
