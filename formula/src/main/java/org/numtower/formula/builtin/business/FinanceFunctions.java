package org.numtower.formula.builtin.business;

import java.util.List;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.Infix;

/** Loans and savings, with a spreadsheet's signs: money that is paid out is negative. */
public final class FinanceFunctions {
    public static final List<Builtin> ALL = List.of(
            new RuleFunction(
                    "PMT(rate, periods, present, [future], [due])",
                    "The payment for each period of a loan.",
                    "ROUND(PMT(6.5%/12, 360, 300000), 2)",
                    a -> new Annuity(a).payment(a.number(2), a.numberOr(3, 0))),
            new RuleFunction(
                    "FV(rate, periods, payment, [present], [due])",
                    "The value after the last period.",
                    "ROUND(FV(3%/12, 120, -100), 2)",
                    a -> new Annuity(a).future(a.numberOr(3, 0), a.number(2))),
            new RuleFunction(
                    "PV(rate, periods, payment, [future], [due])",
                    "The value before the first period.",
                    "ROUND(PV(5%, 10, -1000), 2)",
                    a -> new Annuity(a).present(a.number(2), a.numberOr(3, 0))),
            new RuleFunction(
                    "NPV(rate, amount, ...)",
                    "What amounts at the end of each period are worth before the first.",
                    "ROUND(NPV(10%, -1000, 600, 700), 2)",
                    FinanceFunctions::netPresentValue));

    private FinanceFunctions() {}

    private static Real netPresentValue(RuleArguments arguments) {
        Real growth = arguments.apply(Infix.ADD, Int.ONE, arguments.number(0));
        List<Object> amounts = arguments.numbers(1).toList();
        Real value = Int.ZERO;
        for (int i = amounts.size() - 1; i >= 0; i--) {
            value = arguments.apply(Infix.DIVIDE, arguments.apply(Infix.ADD, value, (Real) amounts.get(i)), growth);
        }
        return value;
    }

    /**
     * At a rate r for n periods, 1 grows to g = (1 + r)^n. Payments of 1 grow to s = (g - 1)/r, or to n at a rate of 0,
     * and to 1 + r times that if each is due at the start of its period. Then present g + payment s + future = 0.
     */
    private static final class Annuity {
        private final RuleArguments arguments;
        private final Real g;
        private final Real s;

        Annuity(RuleArguments arguments) {
            this.arguments = arguments;
            Real r = arguments.number(0);
            Real n = arguments.number(1);
            int due = arguments.whole(4, "due", 0);
            if (due != 0 && due != 1) {
                throw arguments.invalid("needs 0 for payments at the end of each period, or 1 for the start");
            }
            Real step = arguments.apply(Infix.ADD, Int.ONE, r);
            this.g = arguments.apply(Infix.POWER, step, n);
            Real atEnd = r.isZero() ? n : arguments.apply(Infix.DIVIDE, arguments.apply(Infix.SUBTRACT, g, Int.ONE), r);
            this.s = due == 0 ? atEnd : arguments.apply(Infix.MULTIPLY, atEnd, step);
        }

        Real payment(Real present, Real future) {
            return arguments.apply(Infix.DIVIDE, balance(present, g, future), s);
        }

        Real present(Real payment, Real future) {
            return arguments.apply(Infix.DIVIDE, balance(payment, s, future), g);
        }

        Real future(Real present, Real payment) {
            return balance(present, g, arguments.apply(Infix.MULTIPLY, payment, s));
        }

        /** Returns what makes amount factor + other come to zero. */
        private Real balance(Real amount, Real factor, Real other) {
            return arguments
                    .apply(Infix.ADD, arguments.apply(Infix.MULTIPLY, amount, factor), other)
                    .negate();
        }
    }
}
