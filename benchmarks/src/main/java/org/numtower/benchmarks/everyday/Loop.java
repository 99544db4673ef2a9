package org.numtower.benchmarks.everyday;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;

/** Makes one call on many pairs of operands. */
interface Loop {
    /** Keeps each result, so that the compiler cannot drop its allocation. */
    <T> void keep(BiFunction<T, T, ?> call, T[] left, T[] right, Object[] results);

    /** Adds up results that are not objects. */
    <T> long sum(ToLongBiFunction<T, T> call, T[] left, T[] right);

    /**
     * Returns a loop with code of its own. It then sees one call, which the compiler inlines as it would in a program.
     * A shared loop would add the same few nanoseconds to both libraries, and bring every ratio nearer to 1.
     */
    static Loop fresh() {
        try (InputStream code = Objects.requireNonNull(Loop.class.getResourceAsStream("Loop$Template.class"))) {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClass(code.readAllBytes(), true)
                    .lookupClass();
            return (Loop) copy.getDeclaredConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy the timing loop", e);
        }
    }

    /** The code that {@link #fresh} copies. */
    final class Template implements Loop {
        @Override
        public <T> void keep(BiFunction<T, T, ?> call, T[] left, T[] right, Object[] results) {
            for (int i = 0; i < left.length; i++) {
                results[i] = call.apply(left[i], right[i]);
            }
        }

        @Override
        public <T> long sum(ToLongBiFunction<T, T> call, T[] left, T[] right) {
            long sum = 0;
            for (int i = 0; i < left.length; i++) {
                sum += call.applyAsLong(left[i], right[i]);
            }
            return sum;
        }
    }
}
