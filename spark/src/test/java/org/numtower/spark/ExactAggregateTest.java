package org.numtower.spark;

import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.statistics.Moments;
import scala.reflect.ClassTag;

class ExactAggregateTest {
    private static SparkSession spark;

    @BeforeAll
    static void startLocalSpark() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.sql.shuffle.partitions", "3")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate();
        ExactAggregate.registerAll(spark);
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @Test
    void givesOneResultForEveryPartitioningWhereSparkGivesSeveral() {
        List<Double> amounts = new Random(23).doubles(20_000, -1e6, 1e6).boxed().toList();
        BigDecimal n = BigDecimal.valueOf(amounts.size());
        BigDecimal sum = amounts.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal mean = sum.divide(n);
        BigDecimal squares = amounts.stream()
                .map(x -> new BigDecimal(x).subtract(mean).pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal variance = squares.divide(n.subtract(BigDecimal.ONE), MathContext.DECIMAL128);
        Row expected = RowFactory.create(sum.doubleValue(), mean.doubleValue(), variance.doubleValue());

        Dataset<Double> column = spark.createDataset(amounts, Encoders.DOUBLE());
        Set<Double> sparksOwn = new HashSet<>();
        for (int partitions : List.of(1, 2, 7, 32)) {
            column.repartition(partitions).createOrReplaceTempView("sales");
            Row row = spark.sql(
                            "SELECT exact_sum(value), exact_mean(value), exact_variance(value), sum(value) FROM sales")
                    .head();
            assertEquals(expected, RowFactory.create(row.get(0), row.get(1), row.get(2)), partitions + " partitions");
            sparksOwn.add(row.getDouble(3));
        }
        assertTrue(sparksOwn.size() > 1, "Spark's own sums were " + sparksOwn);
    }

    @Test
    void skipsNullsAndGivesNullForTooFewValues() {
        List<Row> rows = spark.sql("""
                SELECT exact_sum(x), exact_variance(x), exact_pvariance(x), exact_stdev(x), exact_pstdev(x)
                FROM VALUES (1, NULL), (2, 5), (2, NULL), (3, 1), (3, 7) AS t(shop, x)
                GROUP BY shop ORDER BY shop""").collectAsList();
        assertEquals(
                List.of(
                        RowFactory.create(null, null, null, null, null),
                        RowFactory.create(5.0, null, 0.0, null, 0.0),
                        RowFactory.create(8.0, 18.0, 9.0, Math.sqrt(18), 3.0)),
                rows);
    }

    @Test
    void appliesToAColumn() {
        Dataset<Double> column = spark.createDataset(List.of(1e100, 1.0, -1e100), Encoders.DOUBLE());
        assertEquals(
                1.0,
                column.agg(ExactAggregate.SUM.function().apply(col("value")))
                        .head()
                        .getDouble(0));
    }

    @Test
    void valuesAndAccumulatorsSurviveBothOfSparksSerializers() {
        Fraction fraction = Fraction.of(-22, 7).pow(40);
        Moments moments = Moments.of(0.1, -1e300, 3);
        for (Serializer serializer :
                List.of(new JavaSerializer(new SparkConf()), new KryoSerializer(new SparkConf()))) {
            assertEquals(fraction, copy(fraction, serializer.newInstance()));
            assertArrayEquals(moments.toByteArray(), ((Moments) copy(moments, serializer.newInstance())).toByteArray());
        }
    }

    private static Object copy(Object value, SerializerInstance serializer) {
        ClassTag<Object> any = ClassTag.apply(Object.class);
        return serializer.deserialize(serializer.serialize(value, any), any);
    }
}
