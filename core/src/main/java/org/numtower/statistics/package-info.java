/**
 * Sums and statistics that are worked out exactly, and rounded at most once.
 *
 * <p>A sum of doubles usually depends on their order, since each addition rounds. Here nothing rounds before the end,
 * so there is one answer for every order and every split of the data. A variance is never negative, and a correlation
 * is never above 1.
 *
 * <p>{@link org.numtower.statistics.Statistics} works on data that is all at hand. The accumulators, {@link
 * org.numtower.statistics.ExactSum}, {@link org.numtower.statistics.Moments} and {@link
 * org.numtower.statistics.PairMoments}, take one value at a time, and can be merged and stored.
 *
 * <p><b>Doubles</b> give the double nearest the exact result, which is infinite if that result is too large. No step
 * overflows on the way. Infinities and NaN in the data follow IEEE 754: a NaN gives NaN, and so does the variance of
 * data that holds an infinity.
 *
 * <p><b>Errors.</b> Where the data has no answer, as for the mean of nothing or the correlation with a constant, a
 * method throws {@link org.numtower.DomainException}.
 */
@NullMarked
package org.numtower.statistics;

import org.jspecify.annotations.NullMarked;
