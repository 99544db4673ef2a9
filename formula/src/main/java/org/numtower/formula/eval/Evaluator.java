package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.numtower.formula.builtin.text.Formatting;
import org.numtower.formula.builtin.text.PercentFormat;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Subscripts;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** Walks the tree of one line, and gives each error the column of the innermost node that failed. */
final class Evaluator {
    private final Environment environment;
    private final Meter meter;
    private boolean lineIsFinished;

    Evaluator(Environment environment) {
        this.environment = environment;
        this.meter = environment.meter();
    }

    Environment environment() {
        return environment;
    }

    /** A generator may run on after its line. Its errors are then placed by the line that is drawing on it. */
    void finishLine() {
        lineIsFinished = true;
    }

    CalculatorException placed(RuntimeException exception, int column) {
        CalculatorException error = Errors.translate(exception);
        return lineIsFinished ? error.kind().error(error.getMessage()) : error.at(column);
    }

    Object evaluate(Expression expression, Scope scope) {
        meter.charge(Steps.ITEM);
        if (expression instanceof Expression.Name name) {
            return variable(name, scope);
        } else if (expression instanceof Expression.NumberLiteral literal) {
            return number(literal);
        } else if (expression instanceof Expression.Chain chain) {
            return chain(chain, scope);
        } else if (expression instanceof Expression.Postfix postfix) {
            return postfix(postfix, scope);
        } else if (expression instanceof Expression.Unary unary) {
            return unary(unary, scope);
        } else if (expression instanceof Expression.Comparison comparison) {
            return comparison(comparison, scope);
        } else if (expression instanceof Expression.StringLiteral literal) {
            return literal.value();
        } else if (expression instanceof Expression.Logical logical) {
            return logical(logical, scope);
        } else if (expression instanceof Expression.Conditional choice) {
            return evaluate(isTrue(choice.condition(), scope) ? choice.whenTrue() : choice.whenFalse(), scope);
        } else if (expression instanceof Expression.Display display) {
            return display(display, scope);
        } else if (expression instanceof Expression.Comprehension comprehension) {
            return comprehension(comprehension, scope);
        } else if (expression instanceof Expression.Interpolation interpolation) {
            return interpolation(interpolation, scope);
        } else if (expression instanceof Expression.Field field) {
            return field(field, scope);
        }
        throw new AssertionError("the parser lets a star stand only among items or arguments");
    }

    boolean isTrue(Expression condition, Scope scope) {
        return environment.isTrue(evaluate(condition, scope));
    }

    private Object variable(Expression.Name name, Scope scope) {
        try {
            meter.charge(Steps.WORD * scope.depth());
            return environment.resolve(scope.get(name.name()));
        } catch (CalculatorException e) {
            throw placed(e, name.column());
        }
    }

    private Object number(Expression.NumberLiteral literal) {
        try {
            return environment.arithmetic().settle(literal.value());
        } catch (CalculatorException e) {
            throw placed(e, literal.column());
        }
    }

    private Object unary(Expression.Unary unary, Scope scope) {
        Object operand = evaluate(unary.operand(), scope);
        try {
            return environment.arithmetic().apply(unary.operator(), operand);
        } catch (RuntimeException e) {
            throw placed(e, unary.column());
        }
    }

    private Object chain(Expression.Chain chain, Scope scope) {
        Object value = evaluate(chain.first(), scope);
        for (Expression.Link<Infix> link : chain.links()) {
            Errors.stopIfInterrupted();
            Object right = evaluate(link.operand(), scope);
            try {
                value = link.operator() == Infix.MODULO && value instanceof String template
                        ? PercentFormat.fill(template, right, environment)
                        : environment.arithmetic().apply(link.operator(), value, right);
            } catch (RuntimeException e) {
                throw placed(e, link.column());
            }
        }
        return value;
    }

    private boolean comparison(Expression.Comparison comparison, Scope scope) {
        Object left = evaluate(comparison.first(), scope);
        for (Expression.Link<Relation> link : comparison.links()) {
            Object right = evaluate(link.operand(), scope);
            try {
                if (!environment.comparisons().holds(link.operator(), left, right)) {
                    return false;
                }
            } catch (RuntimeException e) {
                throw placed(e, link.column());
            }
            left = right;
        }
        return true;
    }

    private Object logical(Expression.Logical logical, Scope scope) {
        Object value = logical.isAnd();
        for (Expression operand : logical.operands()) {
            value = evaluate(operand, scope);
            if (environment.isTrue(value) != logical.isAnd()) {
                break;
            }
        }
        return value;
    }

    private Object display(Expression.Display display, Scope scope) {
        try {
            return Sequence.of(display.isList(), items(display.items(), scope));
        } catch (RuntimeException e) {
            throw placed(e, display.column());
        }
    }

    private Object comprehension(Expression.Comprehension comprehension, Scope scope) {
        try {
            meter.charge(Steps.CALL);
            Generator generator = Generator.start(this, comprehension, scope);
            return comprehension.isList() ? Sequence.list(generator.toList()) : generator;
        } catch (RuntimeException e) {
            throw placed(e, comprehension.column());
        }
    }

    private String interpolation(Expression.Interpolation interpolation, Scope scope) {
        try {
            return Strings.join("", items(interpolation.parts(), scope), meter);
        } catch (RuntimeException e) {
            throw placed(e, interpolation.column());
        }
    }

    private String field(Expression.Field field, Scope scope) {
        Object value = evaluate(field.value(), scope);
        String spec = Values.toText(evaluate(field.spec(), scope));
        try {
            return Formatting.field(value, field.conversion(), spec, environment);
        } catch (RuntimeException e) {
            throw placed(e, field.column());
        }
    }

    private Object postfix(Expression.Postfix postfix, Scope scope) {
        Object value = evaluate(postfix.first(), scope);
        for (Trailer trailer : postfix.trailers()) {
            try {
                value = follow(value, trailer, scope);
            } catch (RuntimeException e) {
                throw placed(e, trailer.column());
            }
        }
        return value;
    }

    private Object follow(Object value, Trailer trailer, Scope scope) {
        if (trailer instanceof Trailer.Call call) {
            return environment.call(value, items(call.positional(), scope), keywords(call, scope));
        } else if (trailer instanceof Trailer.Attribute attribute) {
            return environment.attribute(value, attribute.name());
        } else if (trailer instanceof Trailer.Index index) {
            return Subscripts.item(value, evaluate(index.index(), scope), meter);
        }
        Trailer.Slice slice = (Trailer.Slice) trailer;
        return Subscripts.slice(
                value,
                evaluate(slice.start(), scope),
                evaluate(slice.stop(), scope),
                evaluate(slice.step(), scope),
                meter);
    }

    private List<Object> items(List<Expression> expressions, Scope scope) {
        List<Object> items = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            if (expression instanceof Expression.Starred starred) {
                Items.of(evaluate(starred.value(), scope), meter).addTo(items);
            } else {
                items.add(evaluate(expression, scope));
            }
        }
        return items;
    }

    private Map<String, Object> keywords(Trailer.Call call, Scope scope) {
        if (call.keywords().isEmpty()) {
            return Map.of();
        }
        Map<String, Object> keywords = new LinkedHashMap<>();
        for (Map.Entry<String, Expression> keyword : call.keywords().entrySet()) {
            keywords.put(keyword.getKey(), evaluate(keyword.getValue(), scope));
        }
        return keywords;
    }
}
