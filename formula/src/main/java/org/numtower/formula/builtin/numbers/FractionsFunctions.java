package org.numtower.formula.builtin.numbers;

import java.util.List;
import org.numtower.Rational;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;

/** What Python's {@code fractions} module had beside its class, up to version 3.8. */
public final class FractionsFunctions {
    public static final List<Builtin> ALL = List.of(Builtin.of(
            "fractions.gcd(a, b)",
            Cost.GCD,
            "The greatest common divisor with the sign of b, as Python had it up to 3.8.",
            "fractions.gcd(12, -18)",
            a -> {
                Rational gcd = ExactFunctions.gcd(List.of(a.get(0), a.get(1)), a.environment());
                return a.fraction(a.isTrue(1) ? 1 : 0).signum() < 0 ? gcd.negate() : gcd;
            }));

    private FractionsFunctions() {}
}
