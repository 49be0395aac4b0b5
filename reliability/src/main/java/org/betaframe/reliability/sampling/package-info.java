/** Seeded sampling whose digits do not depend on the number of threads. Internal to betaframe. */
@NullMarked
package org.betaframe.reliability.sampling;

import org.jspecify.annotations.NullMarked;
