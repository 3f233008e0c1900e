/** Runs the parts of a census or a hunt as the tasks of a Spark job. */
@NullMarked
package org.maxmin.explore.internal.spark;

import org.jspecify.annotations.NullMarked;
