/** Speed and memory, measured side by side in one run. */
@NullMarked
package org.betaframe.benchmarks;

import org.jspecify.annotations.NullMarked;
