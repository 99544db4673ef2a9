package org.numtower.benchmarks.libraries;

import java.math.BigInteger;
import java.util.List;

/** A library's fractions, of type {@code Q}. A JVM times one implementation only, so these calls are inlined. */
public interface Fractions<Q> {
    Q of(BigInteger numerator, BigInteger denominator);

    Q of(long numerator, long denominator);

    BigInteger numerator(Q x);

    BigInteger denominator(Q x);

    Q add(Q x, Q y);

    Q subtract(Q x, Q y);

    Q multiply(Q x, Q y);

    Q divide(Q x, Q y);

    int compare(Q x, Q y);

    default double doubleValue(Q x) {
        throw new UnsupportedOperationException();
    }

    /** Adds one or more terms. A library with no sum of its own is given a balanced tree. */
    default Q sum(List<Q> terms) {
        int half = terms.size() / 2;
        return half == 0 ? terms.get(0) : add(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }
}
