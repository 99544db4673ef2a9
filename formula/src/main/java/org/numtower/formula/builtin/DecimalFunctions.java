package org.numtower.formula.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Type;

/** What can be called in Python's {@code decimal} module. */
final class DecimalFunctions {
    static final Builtin[] ALL = {
        new TypeConstructor(
                Type.DECIMAL,
                "Decimal(value='0')",
                Cost.RADIX,
                "A decimal number, from text, an integer or a float. Its arithmetic keeps 28 digits.",
                "Decimal(1) / 7") {
            @Override
            Object call(Arguments arguments) {
                return Constructors.newDecimal(arguments.getOr(0, Int.ZERO));
            }
        },
    };

    private DecimalFunctions() {}

    /** Returns the names of the module that are not functions or types. */
    static List<String> constantNames() {
        return RoundingModes.decimalConstants();
    }

    static @Nullable Object constant(String name) {
        return RoundingModes.decimalConstant(name);
    }
}
