package org.numtower.formula.builtin.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.math.IntegerMath;

/** The functions of {@link IntegerMath}, which charges for them. */
public final class NumberTheoryFunctions {
    public static final List<Builtin> ALL = List.of(
            Builtin.of(
                    "factor(n, /)",
                    "The prime factors of a positive integer, as pairs of a prime and its exponent.",
                    "factor(2**64 + 1)",
                    a -> {
                        List<Object> pairs = new ArrayList<>();
                        for (Map.Entry<Int, Integer> power :
                                IntegerMath.factor(a.integer(0)).entrySet()) {
                            pairs.add(Sequence.pair(power.getKey(), Int.of(power.getValue())));
                        }
                        a.meter().reserve(pairs.size());
                        return Sequence.list(pairs);
                    }),
            Builtin.of(
                    "jacobi(a, n, /)",
                    "The Jacobi symbol of a over an odd, positive n.",
                    "jacobi(2, 15)",
                    a -> Int.of(IntegerMath.jacobi(a.integer(0), a.integer(1)))),
            Builtin.of(
                    "sqrt_mod(a, p, /)",
                    "The least square root of a modulo a prime.",
                    "sqrt_mod(2, 7)",
                    a -> IntegerMath.sqrtMod(a.integer(0), a.integer(1))
                            .orElseThrow(() -> ErrorKind.VALUE.error("the number is not a square modulo that prime"))),
            Builtin.of(
                    "crt(residues, moduli, /)",
                    "The least integer from 0 up that leaves each residue modulo its modulus. The moduli may share factors.",
                    "crt([2, 4], [4, 6])",
                    a -> {
                        Int solution = IntegerMath.crt(integers(a, 0), integers(a, 1))
                                .orElseThrow(
                                        () -> ErrorKind.VALUE.error(
                                                "there is no solution: two residues differ modulo a factor that their moduli share"));
                        return a.arithmetic().settle(solution);
                    }));

    private NumberTheoryFunctions() {}

    private static List<Int> integers(Arguments arguments, int index) {
        return arguments.items(index).toList().stream().map(Values::toInt).toList();
    }
}
