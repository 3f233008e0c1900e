/** The census as a Spark job. Nothing else in the program knows Spark. */
@NullMarked
package org.maxmin.explore.census.internal.spark;

import org.jspecify.annotations.NullMarked;
