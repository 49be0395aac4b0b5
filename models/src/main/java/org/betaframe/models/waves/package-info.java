/** Regular waves, and the forces that they put on a model. */
@NullMarked
package org.betaframe.models.waves;

import org.jspecify.annotations.NullMarked;
