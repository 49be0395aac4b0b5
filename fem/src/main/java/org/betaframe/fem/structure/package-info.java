/** A structure and its loads as plain numbers, in any consistent units. Internal to betaframe. */
@NullMarked
package org.betaframe.fem.structure;

import org.jspecify.annotations.NullMarked;
