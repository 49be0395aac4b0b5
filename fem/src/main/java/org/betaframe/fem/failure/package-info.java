/**
 * Where a structure can fail, and the forces that inelastic deformation causes there. Internal to
 * betaframe.
 */
@NullMarked
package org.betaframe.fem.failure;

import org.jspecify.annotations.NullMarked;
