package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
    @Test
    void eachPartHasItsValueAndEachBranchItsFate() {
        Formula rule = Formula.business("ROUND(IF(qty >= 10 OR vip,\n 0.9, rate) * (price + 1), 2)");
        assertEquals("""
        ROUND(IF(qty >= 10 OR vip, 0.9, rate) * (price + 1), 2) is 18.89
          IF(qty >= 10 OR vip, 0.9, rate) * (price + 1) is 18.891
            IF(qty >= 10 OR vip, 0.9, rate) is 0.9
              qty >= 10 OR vip is true
                qty >= 10 is true
                  qty is 12
                vip is skipped
              0.9 is used
              rate is skipped
            price + 1 is 20.99
              price is 19.99""", rule.explain(Map.of("qty", 12, "price", 19.99)));
    }

    @Test
    void aLongLoopIsCutShortButNotTheWayToItsError() {
        List<Object> items = new ArrayList<>(Collections.nCopies(1000, Map.of("n", 2)));
        items.add(Map.of("n", 0));
        String round = "  1 / i.n is 0.5\n    i.n is 2\n";
        assertEquals(
                "SUM(1 / i.n for i in items) failed\n  items is a list of 1001 items\n" + round.repeat(5) + """
          ... and 995 more
          1 / i.n failed
            i.n is 0
        Error at line 1, column 7: division by zero""",
                Formula.business("SUM(1 / i.n for i in items)").explain(Map.of("items", items)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(a*b + c*d for a in x for b in x for c in x for d in x)",
                "[[[[a+b+c+d for a in x] for b in x] for c in x] for d in x]",
                "next(n for n in range(10^15) if n < 0)",
                "[7^100000 - n for n in x]",
                "'ab' * 50000",
                "MANY"
            })
    void anExplanationIsBounded(String text) {
        String explanation = Formula.compile(text.replace("MANY", "x[0]+".repeat(1999) + "1"))
                .explain(Map.of("x", List.of(1, 2, 3, 4, 5, 6, 7)));
        assertTrue(
                explanation.lines().count() > 0
                        && explanation.lines().count() < 500
                        && explanation.lines().allMatch(line -> line.length() < 250),
                explanation);
    }

    @Test
    void aFieldOfAnFStringShowsItsValue() {
        assertEquals(
                "f'{x:.2f}' is '2.00'\n  x is 2", Formula.compile("f'{x:.2f}'").explain(Map.of("x", 2)));
    }

    @Test
    void aValueThatIsCutOffIsMarked() {
        assertEquals("10^40 is about 1e+40", Formula.business("10^40").explain(Map.of()));
        assertEquals(
                "SQRT(x) is about 1.4142135623730950488\n  x is 2",
                Formula.business("SQRT(x)").explain(Map.of("x", 2)));
        assertEquals("SQRT(x) is 1.5\n  x is 2.25", Formula.business("SQRT(x)").explain(Map.of("x", 2.25)));
    }
}
