package org.numtower.formula.builtin;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.matrices.MatrixFunctions;
import org.numtower.formula.builtin.text.PercentFormat;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Notation;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.RationalArithmetic;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.WordRegister;

/** CPython's answers, before or after {@code from __future__ import rational_literals}. */
class PythonMode implements Mode {
    private final Notation notation;

    PythonMode(Notation notation) {
        this.notation = notation;
    }

    @Override
    public String name() {
        return "Python";
    }

    @Override
    public Notation notation() {
        return notation;
    }

    @Override
    public Arithmetic arithmetic(Arithmetic.State state) {
        return new Arithmetic(state);
    }

    @Override
    public WordRegister.Intake intake() {
        return WordRegister.Intake.NOTHING;
    }

    @Override
    public boolean echoesPython() {
        return true;
    }

    @Override
    public @Nullable Object find(String name) {
        return Builtins.find(name);
    }

    @Override
    public boolean yieldsToVariables(String name) {
        return Builtins.yieldsToVariables(name);
    }

    @Override
    public SortedSet<String> names() {
        return Builtins.names();
    }

    @Override
    public String adviceOn(String name) {
        for (PythonModule module : PythonModule.values()) {
            if (module.find(name) != null) {
                return "; did you mean '" + module.pythonName() + "." + name + "'?";
            }
        }
        return CalculatorAliases.adviceOn(name);
    }

    @Override
    public Map<String, List<Builtin>> builtins() {
        return Family.byHeading(Family.ofPython());
    }

    @Override
    public Object attribute(Object value, String name, Environment environment) {
        return Attributes.get(value, name, environment);
    }

    @Override
    public Builtin constructor(Type type) {
        Builtin found = Family.TYPES.find(type.pythonName());
        found = found != null ? found : Family.DECIMAL.find(type.pythonName());
        if (found != null) {
            return found;
        }
        throw ErrorKind.TYPE.error("cannot create '" + type.pythonName() + "' instances");
    }

    @Override
    public Object apply(Infix operator, Object left, Object right, Environment environment) {
        if (operator == Infix.MODULO && left instanceof String template) {
            return PercentFormat.fill(template, right, environment);
        } else if (operator == Infix.MATRIX_MULTIPLY) {
            return MatrixFunctions.PRODUCT.invoke(environment, List.of(left, right), Map.of());
        }
        return environment.arithmetic().apply(operator, left, right);
    }

    @Override
    public Mode withRationalLiterals() {
        return new PythonMode(new Notation(true)) {
            @Override
            public Arithmetic arithmetic(Arithmetic.State state) {
                return new RationalArithmetic(state);
            }
        };
    }
}
