package org.numtower.formula.builtin.numbers;

import java.util.List;
import org.numtower.Rational;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;

/** What Python's {@code fractions} module had beside its class, up to version 3.8. */
public final class FractionsFunctions {
    public static final List<Builtin> ALL = List.of(
            new Builtin(
                    "fractions.gcd(a, b)",
                    Cost.GCD,
                    "The greatest common divisor with the sign of b, as Python had it up to 3.8.",
                    "fractions.gcd(12, -18)") {
                @Override
                public Object call(Arguments arguments) {
                    Rational gcd =
                            ExactFunctions.gcd(List.of(arguments.get(0), arguments.get(1)), arguments.environment());
                    return arguments.fraction(arguments.isTrue(1) ? 1 : 0).signum() < 0 ? gcd.negate() : gcd;
                }
            });

    private FractionsFunctions() {}
}
