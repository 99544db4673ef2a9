package org.numtower.benchmarks.everyday;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;

/** One library's way to make a call on two operands of a type. */
interface Call<T> {
    /** Returns a pass over some operands, which gives an array of the results, or else their sum. */
    Supplier<Object> over(T[] left, T[] right);

    static <T> Call<T> ofObject(BiFunction<T, T, ?> call) {
        Loop loop = Loop.fresh();
        return (left, right) -> () -> {
            // A new array is young, as the objects that a program stores its results in mostly are.
            Object[] results = new Object[left.length];
            loop.keep(call, left, right, results);
            return results;
        };
    }

    static <T> Call<T> ofWord(ToLongBiFunction<T, T> call) {
        Loop loop = Loop.fresh();
        return (left, right) -> () -> loop.sum(call, left, right);
    }
}
