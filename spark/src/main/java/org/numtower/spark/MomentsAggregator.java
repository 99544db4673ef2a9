package org.numtower.spark;

import java.io.Serial;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.expressions.Aggregator;
import org.jspecify.annotations.Nullable;
import org.numtower.statistics.Moments;

/** Gathers a group's moments. Spark keeps them as an object within a task, and in their stored form between tasks. */
final class MomentsAggregator extends Aggregator<@Nullable Double, Moments, @Nullable Double> {
    @Serial
    private static final long serialVersionUID = 1L;

    private final ExactAggregate aggregate;

    MomentsAggregator(ExactAggregate aggregate) {
        this.aggregate = aggregate;
    }

    @Override
    public Moments zero() {
        return new Moments();
    }

    @Override
    public Moments reduce(Moments moments, @Nullable Double value) {
        if (value != null) {
            moments.add(value);
        }
        return moments;
    }

    @Override
    public Moments merge(Moments first, Moments second) {
        return first.combine(second);
    }

    @Override
    public @Nullable Double finish(Moments moments) {
        return aggregate.of(moments);
    }

    @Override
    public Encoder<Moments> bufferEncoder() {
        return Encoders.javaSerialization(Moments.class);
    }

    @Override
    public Encoder<@Nullable Double> outputEncoder() {
        return Encoders.DOUBLE();
    }
}
