/** Internal. A structure in the sea: Morison's forces, buoyancy, and the ladder of rising waves. */
@NullMarked
package org.betaframe.models.sea;

import org.jspecify.annotations.NullMarked;
