/** Runs the cases of a study on Apache Spark. */
@NullMarked
package org.betaframe.spark;

import org.jspecify.annotations.NullMarked;
