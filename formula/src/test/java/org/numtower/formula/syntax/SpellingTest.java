package org.numtower.formula.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "pirce, price",
        "prce, price",
        "pricee, price",
        "PRICE, price",
        "prize, prize",
        "prixe, price",
        "discnout_rat, discount_rate",
        "qt,",
        "amount,"
    })
    void theNearestNameIsSuggested(String typed, String meant) {
        assertEquals(
                meant == null ? "" : "; did you mean '" + meant + "'?",
                Spelling.suggestion(typed, List.of("qty", "prize", "price", "discount_rate")));
    }

    @Test
    void onlySoManyNamesAreLookedAt() {
        AtomicInteger drawn = new AtomicInteger();
        Iterable<String> endless =
                () -> Stream.generate(() -> "name" + drawn.incrementAndGet()).iterator();
        assertEquals("; did you mean 'name12'?", Spelling.suggestion("nmae12", endless));
        assertEquals(Spelling.MAX_CANDIDATES, drawn.get());
    }
}
