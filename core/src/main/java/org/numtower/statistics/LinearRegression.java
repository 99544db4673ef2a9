package org.numtower.statistics;

/**
 * The line {@code y = slope * x + intercept} that fits some points best, by least squares.
 *
 * @param <T> {@code Double} for doubles, and {@code Fraction} for exact data
 * @param slope the change in y for each unit of x
 * @param intercept the value of y where x is 0
 */
public record LinearRegression<T extends Number>(T slope, T intercept) {}
