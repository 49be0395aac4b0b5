/**
 * Internal. The search for failure paths by member replacement, priced on one common set of draws.
 */
@NullMarked
package org.betaframe.coupling.search;

import org.jspecify.annotations.NullMarked;
