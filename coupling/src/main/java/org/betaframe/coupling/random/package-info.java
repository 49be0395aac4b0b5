/**
 * Internal. A structure whose loads and strengths are drawn, and the densities that they are drawn
 * from.
 */
@NullMarked
package org.betaframe.coupling.random;

import org.jspecify.annotations.NullMarked;
