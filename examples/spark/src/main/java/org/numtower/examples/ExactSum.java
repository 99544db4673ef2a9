package org.numtower.examples;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.numtower.Fraction;

/**
 * Adds 1 - 1/2 + 1/3 - ... on Spark, split in several ways. The sum of doubles changes with the split, since each
 * addition rounds. The sum of fractions never does.
 */
public final class ExactSum {
    private static final int TERMS = 5_000;

    private ExactSum() {}

    public static void main(String[] arguments) {
        List<Fraction> terms = LongStream.rangeClosed(1, TERMS)
                .mapToObj(n -> Fraction.of(n % 2 == 1 ? 1 : -1, n))
                .toList();
        Fraction expected = Fraction.sum(terms);

        System.out.println("serializer      partitions  sum of doubles       exact sum, rounded once");
        for (Class<?> serializer : List.of(JavaSerializer.class, KryoSerializer.class)) {
            try (JavaSparkContext spark = new JavaSparkContext(localConfiguration(serializer))) {
                for (int partitions : List.of(1, 2, 7, 32)) {
                    // The shuffle sends every term through the serializer, and reduce does so with each partial sum.
                    JavaRDD<Fraction> shuffled = spark.parallelize(terms).repartition(partitions);
                    Fraction exact = shuffled.reduce(Fraction::add);
                    double inexact = shuffled.map(Fraction::doubleValue).reduce(Double::sum);
                    if (!exact.equals(expected)) {
                        throw new IllegalStateException("the exact sum changed with " + partitions + " partitions");
                    }
                    System.out.printf(
                            Locale.ROOT,
                            "%-15s %10d  %-20s %s%n",
                            serializer.getSimpleName(),
                            partitions,
                            inexact,
                            exact.doubleValue());
                }
            }
        }
    }

    private static SparkConf localConfiguration(Class<?> serializer) {
        return new SparkConf()
                .setAppName("exact-sum")
                .setMaster("local[2]")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.serializer", serializer.getName());
    }
}
