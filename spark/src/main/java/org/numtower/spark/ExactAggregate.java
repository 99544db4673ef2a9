package org.numtower.spark;

import java.util.Locale;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.numtower.statistics.Moments;

/**
 * Aggregates of a column of doubles that give the exact result, rounded once, however Spark splits the rows.
 *
 * <pre>{@code
 * ExactAggregate.registerAll(spark);
 * spark.sql("SELECT shop, exact_sum(amount), exact_variance(amount) FROM sales GROUP BY shop");
 * sales.groupBy("shop").agg(ExactAggregate.SUM.function().apply(col("amount")));
 * }</pre>
 *
 * <p>As with Spark's own aggregates, a null is skipped, and too few values give null. Spark casts a column of another
 * numeric type to {@code DOUBLE} first.
 */
public enum ExactAggregate {
    /** {@code exact_sum}, for Spark's {@code sum}. */
    SUM,
    /** {@code exact_mean}, for Spark's {@code avg}. */
    MEAN,
    /** {@code exact_variance}, for Spark's {@code var_samp}. */
    VARIANCE,
    /** {@code exact_pvariance}, for Spark's {@code var_pop}. */
    PVARIANCE,
    /** {@code exact_stdev}, for Spark's {@code stddev_samp}. */
    STDEV,
    /** {@code exact_pstdev}, for Spark's {@code stddev_pop}. */
    PSTDEV;

    /**
     * Makes every aggregate known to the SQL of a session.
     *
     * @param spark the session
     */
    public static void registerAll(SparkSession spark) {
        for (ExactAggregate aggregate : values()) {
            spark.udf().register(aggregate.sqlName(), aggregate.function());
        }
    }

    /** {@return the aggregate as a function, to apply to a column or to register under another name} */
    public UserDefinedFunction function() {
        return functions.udaf(new MomentsAggregator(this), Encoders.DOUBLE()).withName(sqlName());
    }

    @Nullable
    Double of(Moments moments) {
        if (moments.count() < (this == VARIANCE || this == STDEV ? 2 : 1)) {
            return null;
        }
        return switch (this) {
            case SUM -> moments.sum().doubleValue();
            case MEAN -> moments.mean();
            case VARIANCE -> moments.variance();
            case PVARIANCE -> moments.pvariance();
            case STDEV -> moments.stdev();
            case PSTDEV -> moments.pstdev();
        };
    }

    private String sqlName() {
        return "exact_" + name().toLowerCase(Locale.ROOT);
    }
}
