/** Aggregates for Spark SQL whose results do not depend on the partitioning: {@link org.numtower.spark.ExactAggregate}. */
@NullMarked
package org.numtower.spark;

import org.jspecify.annotations.NullMarked;
