package org.numtower.formula.eval;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.Attributes;
import org.numtower.formula.builtin.PythonModule;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.JavaValues;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Origin;
import org.numtower.formula.value.Typed;
import org.numtower.kernel.work.Steps;

/** What each free name of one formula stands for: a function, a constant, or a value from the caller. */
final class FormulaNames implements Names {
    private final FormulaRules rules;
    private final Map<String, Object> functions = new HashMap<>();
    private final Map<String, Set<String>> spellings = new HashMap<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final Set<String> variables = new LinkedHashSet<>();

    /** The names that are variables because no function could stand where they do. */
    private final Set<String> operands = new HashSet<>();

    /** A name that is called anywhere is a function throughout, so that a map of many values cannot break a call. */
    FormulaNames(List<FreeNames.Use> uses, FormulaRules rules) {
        this.rules = rules;
        for (FreeNames.Use use : uses) {
            if (use.role() == FreeNames.Role.CALLED) {
                functions.put(use.name().spelling(), rules.function(use.name()));
            } else if (use.role() == FreeNames.Role.OPERAND && rules.meaningOf(use.name()) instanceof Typed) {
                operands.add(use.name().name());
            }
        }
        for (FreeNames.Use use : uses) {
            Expression.Name name = use.name();
            if (!isFunction(name, use.role() == FreeNames.Role.CALLED)) {
                slots.putIfAbsent(name.spelling(), slots.size());
                spellings
                        .computeIfAbsent(name.name(), key -> new LinkedHashSet<>(List.of(key)))
                        .add(name.spelling());
                if (needsValue(use)) {
                    variables.add(name.spelling());
                }
            }
        }
    }

    /** Returns the names that need a value, in the order in which they first appear. */
    Set<String> variables() {
        return Collections.unmodifiableSet(variables);
    }

    /** A built-in that yields its name, or that lacks the attribute asked of it, is only what an unbound variable falls back on. */
    private boolean needsValue(FreeNames.Use use) {
        Object meaning = meaningOf(use.name());
        boolean yields = !(meaning instanceof HostFunction)
                && rules.mode().yieldsToVariables(use.name().name());
        if (meaning == null || use.attribute() == null || (meaning instanceof PythonModule && !yields)) {
            return meaning == null || yields;
        }
        Environment environment = rules.newEnvironment(Meter.withoutBudget());
        return Attributes.find(environment.resolve(meaning), use.attribute(), environment) == null;
    }

    private boolean isFunction(Expression.Name name, boolean isCalled) {
        return (isCalled || !rules.mode().separatesFunctions()) && functions.containsKey(name.spelling());
    }

    private @Nullable Object meaningOf(Expression.Name name) {
        return operands.contains(name.name()) ? null : rules.meaningOf(name);
    }

    @Override
    public Node find(Expression.Name name, boolean isCalled) {
        if (isFunction(name, isCalled)) {
            return Node.of(Objects.requireNonNull(functions.get(name.spelling())));
        }
        Set<String> others = new LinkedHashSet<>(spellings.get(name.name()));
        others.remove(name.spelling());
        return new Variable(
                name,
                List.copyOf(others),
                Objects.requireNonNull(slots.get(name.spelling())),
                slots.size(),
                meaningOf(name));
    }

    /** A value from the caller, under the key that is spelled as the name is, or else as the same name is elsewhere. */
    private static final class Variable extends Node {
        private final String key;
        private final int column;
        private final List<String> otherKeys;
        private final int slot;
        private final int slots;
        private final @Nullable Object meaning;

        Variable(Expression.Name name, List<String> otherKeys, int slot, int slots, @Nullable Object meaning) {
            this.key = name.spelling();
            this.column = name.column();
            this.otherKeys = otherKeys;
            this.slot = slot;
            this.slots = slots;
            this.meaning = meaning;
        }

        @Override
        Object run(Frame frame) {
            return find(frame, true);
        }

        @Override
        Object runIfPresent(Frame frame) {
            return find(frame, false);
        }

        private Object find(Frame frame, boolean isRequired) {
            FormulaEvaluation evaluation = (FormulaEvaluation) frame.evaluation;
            try {
                frame.meter.charge(Steps.ITEM);
                Object known = evaluation.converted(slot);
                if (known != null) {
                    return known;
                }
                Object read = read(evaluation.values());
                return frame.register.loadJava(read)
                        ? frame.register
                        : read instanceof Boolean ? read : convert(read, evaluation, isRequired);
            } catch (RuntimeException e) {
                throw frame.placed(e, column);
            }
        }

        private @Nullable Object read(Map<String, ?> values) {
            try {
                return values.get(key);
            } catch (RuntimeException e) {
                throw JavaValues.unreadable(key, e);
            }
        }

        private Object convert(@Nullable Object first, FormulaEvaluation evaluation, boolean isRequired) {
            Object read = first != null || evaluation.values().containsKey(key) ? first : Fields.ABSENT;
            for (String other : otherKeys) {
                read = read == Fields.ABSENT ? Fields.get(evaluation.values(), other) : read;
            }
            if (read != Fields.ABSENT) {
                return evaluation.keep(
                        slot, slots, evaluation.environment().javaValues().fromJava(read, Origin.of(key)));
            } else if (meaning != null) {
                return evaluation.keep(slot, slots, evaluation.environment().resolve(meaning));
            } else if (!isRequired) {
                return None.missing(key);
            }
            throw ErrorKind.NAME.error("the variable " + Quoting.excerpt(key) + " has no value"
                    + Spelling.suggestion(key, evaluation.values().keySet()));
        }
    }
}
