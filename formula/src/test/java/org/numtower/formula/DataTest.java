package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.formula.Failures.assertFails;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.FormulaException.Kind;

/** A program's own data, in formulas of every mode. */
class DataTest {
    enum Tier {
        GOLD,
        PLAIN
    }

    record Money(BigDecimal amount, String currency) {}

    record Item(BigDecimal price, int qty, Optional<Double> discount) {
        public String getSecret() {
            return "secret";
        }
    }

    record Cart(
            List<Item> items,
            Tier tier,
            LocalDate due,
            Set<String> tags,
            Map<String, Item> extras,
            StringBuilder note) {}

    record Order(Cart cart, int[] counts) {}

    public static class Bean {
        public int getTotal() {
            return 5;
        }

        public boolean isPaid() {
            return true;
        }

        public int getVAT() {
            return 19;
        }

        public int getBroken() {
            throw new IllegalStateException("no connection");
        }

        public int delete() {
            return 0;
        }
    }

    private static final Cart CART = new Cart(
            List.of(
                    new Item(new BigDecimal("19.99"), 2, Optional.empty()),
                    new Item(new BigDecimal("0.5"), 3, Optional.of(0.25))),
            Tier.GOLD,
            LocalDate.of(2024, 2, 28),
            Set.of("gift"),
            Map.of(),
            new StringBuilder());
    private static final Map<String, ?> VALUES = Formula.valuesOf(new Order(CART, new int[] {4, 5}));

    static List<Formula.Builder> modes() {
        return List.of(
                Formula.builder(),
                Formula.builder().pythonMode(),
                Formula.builder().businessMode());
    }

    @ParameterizedTest
    @MethodSource("modes")
    void recordsEnumsSetsArraysAndDatesBind(Formula.Builder mode) {
        Map<String, Object> expected = Map.of(
                "sum(i.price * i['qty'] for i in cart.items)",
                Fraction.of(4148, 100),
                "cart.tier",
                "GOLD",
                "cart.due + 2",
                LocalDate.of(2024, 3, 1),
                "cart.due + 7 - cart.due",
                Int.of(7),
                "'gift' in cart.tags and 'price' in cart.items[0]",
                true,
                "counts[-1]",
                Int.of(5),
                "cart.items[1]",
                CART.items().get(1),
                "cart.items[0] == cart.items[0] != cart.items[1]",
                true,
                "cart.due < cart.due + 1",
                true);
        expected.forEach((text, value) -> assertEquals(value, mode.compile(text).evaluateToObject(VALUES), text));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aMapMayHaveKeysOfOtherTypes(Formula.Builder mode) {
        Map<String, ?> values = Map.of(
                "byTier",
                new EnumMap<>(Map.of(Tier.GOLD, 1, Tier.PLAIN, 2)),
                "byYear",
                new TreeMap<>(Map.of(2024, 10)),
                "byId",
                Map.of(7L, 100),
                "byDay",
                new TreeMap<>(Map.of(CART.due(), 1000)),
                "day",
                CART.due());
        assertEquals(
                Int.of(1112),
                mode.compile("byTier.PLAIN + byYear[2024] + byId[7] + byDay[day]")
                        .evaluate(values));
        assertFails(
                Kind.VALUE,
                7,
                "byYear has no entry for 2023",
                () -> mode.compile("byYear[2023]").evaluate(values));
        assertFails(Kind.NAME, 8, "no field 'x'", () -> mode.compile("byYear.x").evaluate(values));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aNullIsAValueAndAnErrorSaysWhereItCameFrom(Formula.Builder mode) {
        assertFails(
                Kind.TYPE, 3, "e is null", () -> mode.compile("e * 2").evaluate(Collections.singletonMap("e", null)));
        assertFails(
                Kind.TYPE,
                1,
                "cart.items[0].discount is null",
                () -> mode.compile("sum(i.discount for i in cart.items)").evaluate(VALUES));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aWrongNameGetsTheNearestRightOne(Formula.Builder mode) {
        assertFails(
                Kind.NAME,
                15,
                "cart.items[0] has no field 'prize'; did you mean 'price'?",
                () -> mode.compile("cart.items[0].prize").evaluate(VALUES));
        assertFails(
                Kind.NAME,
                1,
                "did you mean 'cart'?",
                () -> mode.compile("Cart.tier").evaluate(VALUES));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void nothingElseOfJavaCanBeReached(Formula.Builder mode) {
        for (String name : List.of("secret", "getSecret", "getClass", "class", "hashCode", "__class__")) {
            assertFails(
                    Kind.NAME,
                    15,
                    "no field",
                    () -> mode.compile("cart.items[0]." + name).evaluateToObject(VALUES));
        }
        assertFails(
                Kind.TYPE,
                6,
                "cannot use cart.note",
                () -> mode.compile("cart.note").evaluateToObject(VALUES));
        assertFails(
                Kind.TYPE,
                1,
                "cannot use bean",
                () -> mode.compile("bean.total").evaluate(Map.of("bean", new Bean())));
    }

    @Test
    void theGettersOfANamedClassAreFields() {
        Formula.Builder builder = Formula.builder().getters(Bean.class);
        Map<String, ?> values = Map.of("bean", new Bean());
        assertEquals(
                Int.of(24),
                builder.compile("bean.total + bean.VAT if bean.paid else 0").evaluate(values));
        assertFails(
                Kind.NAME, 6, "no field", () -> builder.compile("bean.class").evaluate(values));
        assertFails(
                Kind.NAME, 6, "no field", () -> builder.compile("bean.delete").evaluate(values));
        assertInstanceOf(
                IllegalStateException.class,
                assertFails(
                                Kind.FUNCTION,
                                6,
                                "reading bean failed",
                                () -> builder.compile("bean.broken").evaluate(values))
                        .getCause());
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aConverterBringsInAnotherType(Formula.Builder mode) {
        Map<String, ?> values =
                Map.of("fees", List.of(new Money(new BigDecimal("2.5"), "EUR")), "note", new StringBuilder());
        assertEquals(
                Fraction.of(15, 2),
                mode.converter(Money.class, Money::amount)
                        .compile("fees[0] * 3")
                        .evaluate(values));
        assertFails(
                Kind.TYPE,
                1,
                "never come to a value",
                () -> mode.converter(StringBuilder.class, same -> same)
                        .compile("note")
                        .evaluate(values));
        RuntimeException thrown = new IllegalStateException("no rate");
        mode.converter(Money.class, money -> {
            throw thrown;
        });
        assertSame(
                thrown,
                assertFails(
                                Kind.FUNCTION,
                                5,
                                "the converter of fees[0] failed",
                                () -> mode.compile("fees[0]").evaluate(values))
                        .getCause());
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aLongListIsReadInPlaceAndWithinTheBudget(Formula.Builder mode) {
        AtomicInteger reads = new AtomicInteger();
        List<Integer> counted = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                reads.incrementAndGet();
                return index;
            }

            @Override
            public int size() {
                return 10_000_000;
            }
        };
        assertEquals(Int.TWO, mode.compile("x[2]").evaluate(Map.of("x", counted)));
        assertEquals(3, reads.get(), "a list with no quick index is walked only as far as it is read");
        Map<String, ?> values = Map.of("x", Collections.nCopies(10_000_000, 7));
        assertEquals(Int.of(7), mode.compile("x[9999999]").evaluate(values));
        assertFails(Kind.LIMIT, 1, "steps", () -> mode.compile("sum(x)").evaluate(values));
        assertFails(Kind.LIMIT, 1, "items", () -> mode.compile("x").evaluateToObject(values));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aMapThatHoldsItselfIsSafe(Formula.Builder mode) {
        Map<String, Object> map = new HashMap<>(Map.of("n", 1));
        map.put("self", map);
        assertEquals(Int.ONE, mode.compile("self" + ".self".repeat(1500) + ".n").evaluate(map));
        assertFails(
                Kind.LIMIT,
                6,
                "nesting",
                () -> mode.compile("self == self.self").test(map));
    }

    @Test
    void aListThatIsReadAgainIsNotChargedAgain() {
        assertEquals(
                Int.of(1500),
                Formula.compile("sum(x == x for k in range(1500))")
                        .evaluate(Map.of("x", Collections.nCopies(1000, new BigDecimal("1.5")))));
    }

    @Test
    void aClassThatBindsAsItIsCannotHaveAConverter() {
        assertThrows(
                IllegalArgumentException.class, () -> Formula.builder().converter(Double.class, BigDecimal::valueOf));
    }

    @Test
    void aMisspeltMemberOfAModuleIsNoVariable() {
        assertEquals(Set.of("type"), Formula.compile("math.sqr(type.size)").variables());
        assertFails(
                Kind.NAME,
                6,
                "did you mean 'sqrt'",
                () -> Formula.compile("math.sqr(2)").evaluate(Map.of()));
    }

    @Test
    void aRecordPrintsAsADictionaryDoes() {
        assertEquals(
                "{'price': Fraction(1, 2), 'qty': 3, 'discount': 0.25}",
                Formula.compile("str(cart.items[1])").evaluateToObject(VALUES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        SUM(i.price * i.qty for i in cart.items) * rate              ; cart.items[].price cart.items[].qty rate
        LET(c, cart, c['tier'] = 'GOLD' AND c.due > today)           ; cart.tier cart.due today
        LET(big, [i for i in items if i.qty > 9], MAX(b.sku for b in big)) ; items[].qty items[].sku
        SUM(i.qty for i in COALESCE(cart.items, [])) + m['a.b']     ; cart.items[].qty m[]
        rates[customer.country] + COUNT(cart.items)                  ; rates[] customer.country cart.items
        SUM(t for o in orders for t in o.totals)                     ; orders[].totals[]
        """)
    void thePathsAreKnownBeforeAnyData(String rule, String paths) {
        assertEquals(paths, String.join(" ", Formula.business(rule).paths()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        SUM(i.price * i.discount for i in cart.items) + counts[0] + cart.extras.wrap.qty | ``
        SUM(i.prize for i in cart.items) + count | 7: cart.items[] has no field 'prize'; did you mean 'price'? / 36: there is no variable 'count'; did you mean 'counts'?
        cart.extras['a'].qyt.x                   | 18: cart.extras.a has no field 'qyt'; did you mean 'qty'?
        cart.items.price                         | 12: cart.items is a list; read the field of each item in a loop
        cart.due.year + cart.tier[0]             | 10: cart.due has no fields / 26: cart.tier is not a list
        cart.note                                | 6: a formula cannot use cart.note, which is a java.lang.StringBuilder; the program must give it a converter
        """)
    void aRuleIsCheckedAgainstARecordsClass(String rule, String problems) {
        assertEquals(problems, listed(Formula.business(rule).check(Order.class)));
    }

    @Test
    void aRuleIsCheckedAgainstNames() {
        Formula rule = Formula.business("SUM(i.prize for i in cart.items) * rat + customer.any.thing");
        assertEquals(
                "7: cart.items[] has no field 'prize'; did you mean 'price'? / 36: there is no variable 'rat'; did you mean 'rate'?",
                listed(rule.check(List.of("cart.items[].price", "rate", "customer"))));
        assertEquals(List.of(), rule.check(rule.paths()));
        assertEquals(List.of(), Formula.compile("pi * cart.due.year + math.e").check(Order.class));
    }

    private static String listed(List<FormulaException> problems) {
        return problems.stream()
                .map(problem -> problem.column() + ": " + problem.getMessage())
                .collect(Collectors.joining(" / "));
    }
}
