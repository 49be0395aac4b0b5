/** Models of jackets, trusses, jack-up legs, roofs and bundles, as text that runs as it is. */
@NullMarked
package org.betaframe.models.generators;

import org.jspecify.annotations.NullMarked;
