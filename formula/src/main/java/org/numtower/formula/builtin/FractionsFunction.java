package org.numtower.formula.builtin;

import java.util.List;
import org.numtower.Rational;

/** What Python's {@code fractions} module had beside its class, up to version 3.8. */
enum FractionsFunction implements Builtin {
    /** Its sign is that of b, or of a where b is zero. */
    GCD;

    @Override
    public String signature() {
        return "gcd(a, b)";
    }

    @Override
    public Object call(Arguments arguments) {
        Rational gcd = ExactFunction.gcd(List.of(arguments.get(0), arguments.get(1)), arguments.environment());
        return arguments.fraction(arguments.isTrue(1) ? 1 : 0).signum() < 0 ? gcd.negate() : gcd;
    }
}
