package org.numtower.formula.builtin;

import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.TypedNotation;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.ExactArithmetic;
import org.numtower.formula.value.WordRegister;

/** Python's language with exact decimals and quotients, and with the notations and names that people type. */
final class ExactMode extends PythonMode {
    ExactMode() {
        super(new TypedNotation());
    }

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public Arithmetic arithmetic(Arithmetic.State state) {
        return new ExactArithmetic(state);
    }

    @Override
    public WordRegister.Intake intake() {
        return WordRegister.Intake.EXACT_NUMBERS;
    }

    @Override
    public boolean echoesPython() {
        return false;
    }

    @Override
    public @Nullable Object find(String name) {
        Object alias = CalculatorAliases.find(name);
        return alias != null ? alias : super.find(name);
    }

    @Override
    public SortedSet<String> names() {
        SortedSet<String> names = super.names();
        names.addAll(CalculatorAliases.NAMES);
        return names;
    }

    @Override
    public Mode withRationalLiterals() {
        return this;
    }
}
